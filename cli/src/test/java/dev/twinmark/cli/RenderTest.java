package dev.twinmark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderTest {
    private static final String EVERY_NODE = """
            ---
            a: b
            ---
            # One *two* __three__ ~~four~~

            Five
            ====
            3) [x] `code` <b> $x$ [^n] [link][r] ![image](/i "t") www.a.b\\
               next
               last

            - ***

            ::: name title
            ==a== ++b++ [[c|d]]
            :::

            > [!TIP]
            > > quote

                indented
            ~~~java
            fenced
            ~~~
            <div>

            $$
            y
            $$

            | a | b |
            |:-:|---|
            | c | d |

            [r]: /u 'title'
            [^n]: note
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -t html                        | <b> [a](javascript:x) | <p>&lt;b&gt; <a href="">a</a></p>
            --unsafe                       | <b> [a](javascript:x) | <p><b> <a href="javascript:x">a</a></p>
            --safe                         | <b> [a](javascript:x) | <p><!-- raw HTML omitted --> <a href="">a</a></p>
            --sourcepos                    | abc                   | <p data-sourcepos="1:1-1:3">abc</p>
            --hardbreaks                   | a⏎b                   | <p>a<br />⏎b</p>
            --nobreaks                     | a⏎b                   | <p>a b</p>
            --nobreaks --hardbreaks        | a⏎b                   | <p>a<br />⏎b</p>
            --smart --smart --width 0      | a--b                  | <p>a–b</p>
            --gfm                          | ~~a~~ $b$             | <p><del>a</del> $b$</p>
            --github                       | ---⏎a: b⏎---⏎# ~c~    | <h1 id="c"><del>c</del></h1>
            --strikethrough-double-tilde   | ~a~ ~~b~~             | <p>~a~ <del>b</del></p>
            -e strikethrough               | ~~a~~ www.a.b         | <p><del>a</del> www.a.b</p>
            -etable,strikethrough          | ~~a~~                 | <p><del>a</del></p>
            --reading setext-lines=last    | a⏎b⏎==                | <p>a</p>⏎<h1>b</h1>
            --reading=underline-min=3      | a⏎==                  | <p>a⏎==</p>
            --heading-ids                  | ## A b                | <h2 id="a-b">A b</h2>
            --heading-id-prefix doc-       | ## A b                | <h2 id="doc-a-b">A b</h2>
            --unwrap-paragraph             | *a*                   | <em>a</em>
            --to text                      | *a* &amp; b           | a & b
            --to=plaintext                 | *a*                   | a
            -t commonmark                  | ##   a   ##           | ## a
            """)
    void eachFlagHasItsEffectOnBothParsers(String flags, String markdown, String expected) {
        for (String parser : new String[] {"fast", "model"}) {
            String out = render(markdown.replace('⏎', '\n'), flags + " --parser " + parser);
            assertEquals(expected.replace('⏎', '\n'), out.stripTrailing(), parser);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "xml", "commonmark", "json", "text"})
    void theModelGivesEveryFormatAsTheLibraryDoes(String format) {
        String flags = "--github -e mark,ins,containers,wiki-links --sourcepos -t " + format;
        String fast = render(EVERY_NODE, flags);
        assertTrue(fast.contains("fenced"), fast);
        assertEquals(fast, render(EVERY_NODE, flags + " --parser model"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--gfm",
                "--smart",
                "--unsafe",
                "--github",
                "--safe",
                "--sourcepos",
                "--hardbreaks",
                "--nobreaks",
                "--heading-ids",
                "-t xml",
                "--to=json",
                "-e math",
                "--extension=alerts",
                "--reading underline-min=9",
                "--encoding latin1"
            })
    void flagsMeanTheSameWithAndWithoutPicocli(String flags) {
        String markdown = EVERY_NODE + "\né...\n";
        String direct = render(markdown, flags);
        assertNotEquals(Cli.pipe(markdown).ok(), direct);
        assertEquals(direct, render(markdown, flags + " --"));
    }

    @Test
    void severalFilesAndStandardInputAreOneDocument() throws IOException {
        Path first = Files.writeString(folder.resolve("a.md"), "# [x]");
        Path empty = Files.writeString(folder.resolve("empty.md"), "");
        Path last = Files.writeString(folder.resolve("@b.md"), "\n[x]: /u\n");
        assertEquals(
                "<h1><a href=\"/u\">x</a></h1>\n<p>piped</p>\n",
                Cli.pipe("piped", first, empty, "-", last).ok());
    }

    @Test
    void aMissingFileOrAFolderIsNamedAndNothingIsWritten() throws IOException {
        Cli.Result missing = Cli.run(Files.writeString(folder.resolve("a.md"), "a"), folder.resolve("gone.md"));
        missing.failsWith("gone.md: no such file");
        assertEquals("", missing.out());
        Cli.run(folder).failsWith(folder + ": is a folder");
    }

    @Test
    void outputGoesToTheFileAlone() throws IOException {
        Path page = folder.resolve("page.html");
        assertEquals("", Cli.pipe("é", "-o", page).ok());
        assertEquals("<p>é</p>\n", Files.readString(page));
        assertEquals("<p>a</p>\n", Cli.pipe("a", "-o", "-").ok());
        Cli.pipe("a", "-o", folder.resolve("no/page.html")).failsWith("cannot write", "no such file or folder");
    }

    @Test
    void aRefusedDocumentLeavesTheOutputFileAsItWas() throws IOException {
        Path page = Files.writeString(folder.resolve("page.html"), "old");
        Cli.pipe("a\n\n>>>> b", "--max-nesting", 2, "-o", page).failsWith("--max-nesting");
        assertEquals("old", Files.readString(page));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(1, files.count());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "model"})
    void cmarkGfmsFlagsGiveItsMarkup(String parser) {
        String flags =
                "-e table --github-pre-lang --full-info-string --table-prefer-style-attributes --parser " + parser;
        assertEquals("""
                <pre lang="c" data-meta="a &quot;b&quot;"><code></code></pre>
                <table>
                <thead>
                <tr>
                <th style="text-align: right">a</th>
                </tr>
                </thead>
                </table>
                """, render("```c a \"b\"\n```\n|a|\n|-:|\n", flags));
    }

    @Test
    void onlyMarkdownMayReplaceTheInput() throws IOException {
        Path source = Files.writeString(folder.resolve("a.md"), "#   a");
        Cli.run(source, "-o", source).failsWith("would replace the input");
        Cli.run(source, "-o", source, "-t", "commonmark").ok();
        assertEquals("# a\n", Files.readString(source));
    }

    @Test
    void aLimitNamesTheFileTheLineAndTheFlagThatRaisesIt() throws IOException {
        Path first = Files.writeString(folder.resolve("a.md"), "one\r\ntwo");
        Path deep = Files.writeString(folder.resolve("deep.md"), "three\n" + ">".repeat(1500) + " four\n");
        Cli.run(first, deep).failsWith("deep.md: line 2: the nesting limit of 1000", "--max-nesting");
        assertTrue(Cli.run(first, deep, "--max-nesting", 2000).ok().contains("four"));

        Cli.pipe("a".repeat(1025), "--max-input", "1K").failsWith("<stdin>", "1024 bytes", "--max-input");
        assertEquals(
                1032, Cli.pipe("a".repeat(1024), "--max-input", "1KiB").ok().length());

        String references = "[a]: /" + "u".repeat(500) + "\n\n" + "[a] ".repeat(20);
        Cli.pipe(references, "--max-expansion", "2k").failsWith("line 3", "--max-expansion");
    }

    @Test
    void theModelsRefusalNamesTheInput() {
        Cli.pipe(">".repeat(5000), "--parser", "model").failsWith("<stdin>: ");
    }

    private static String render(String markdown, String flags) {
        return Cli.pipe(markdown, (Object[]) flags.split(" +", -1)).ok();
    }
}
