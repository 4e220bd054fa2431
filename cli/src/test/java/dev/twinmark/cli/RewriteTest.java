package dev.twinmark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Output that replaces its input. */
class RewriteTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-8, false", "UTF-16LE, true", "UTF-16BE, false", "UTF-32BE, true", "GBK, false"})
    void theEncodingMarkAndLineEndingsStay(String encoding, boolean marked) throws IOException {
        Charset charset = Charset.forName(encoding);
        String mark = marked ? "\uFEFF" : "";
        for (String ending : List.of("\n", "\r\n", "\r")) {
            Path file =
                    save((mark + "#   é\n\n```\na\n```").replace("\n", ending).getBytes(charset));
            rewrite(file, "--encoding", encoding).ok();
            assertArrayEquals(
                    (mark + "# é\n\n```\na\n```\n").replace("\n", ending).getBytes(charset), Files.readAllBytes(file));
        }
    }

    @Test
    void mixedLineEndingsBecomeTheCommonest() throws IOException {
        Path file = save("a\nb\r\nc\r\n".getBytes(UTF_8));
        rewrite(file).ok();
        assertEquals("a\r\nb\r\nc\r\n", Files.readString(file));
    }

    @Test
    void aCharacterThatTheEncodingLacksStaysAReference() throws IOException {
        Path file = save("é &rarr; &#x1F600;\n".getBytes(ISO_8859_1));
        rewrite(file, "--encoding", "latin1").ok();
        assertEquals("é &#8594; &#128512;\n", Files.readString(file, ISO_8859_1));
    }

    @Test
    void invalidBytesAreNotReplacedInTheFileItself() throws IOException {
        Path file = save("é".getBytes(ISO_8859_1));
        rewrite(file, "--validate-utf8").failsWith("not rewritten", "--encoding");
        assertEquals("é", Files.readString(file, ISO_8859_1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            front-matter; ---\\ntags:\\n- a\\n---\\ntext\\n
            front-matter; +++\\n# note\\ntags = ["a_", "*"]\\n+++\\ntext\\n
            footnotes;    a[^1]\\n\\n[^1]: the note\\n
            alerts;       > [!NOTE]\\n> a\\n
            math;         $a * b [c]$\\n
            tasklist;     - [ ] a\\n
            wiki-links;   [[a]]\\n
            cjk;          **重要。**次\\n
            latex-math;   \\\\(a\\\\)\\n
            table;        a | b\\n--|--\\n`\\\\|` | \\\\|\\n
            """)
    void syntaxThatIsOffAndWouldBeLostStopsARewriteAndIsWarnedOfElsewhere(String extension, String escaped)
            throws IOException {
        String text = escaped.translateEscapes();
        Path file = save(text.getBytes(UTF_8));
        rewrite(file).failsWith("a.md: not rewritten", "Add -e " + extension + ".");
        assertEquals(text, Files.readString(file));

        Cli.Result printed = Cli.run("-t", "commonmark", file);
        assertEquals(0, printed.status());
        assertTrue(printed.err().contains("warning") && printed.err().contains("-e " + extension), printed.err());

        String html = Cli.run("-e", extension, file).ok();
        rewrite(file, "-e", extension).ok();
        assertEquals(html, Cli.run("-e", extension, file).ok());
    }

    @ParameterizedTest
    @ValueSource(strings = {"See www.example.com, for $5 or $6.\n", "`[^1]`\n\n```\n---\n```\n", "+++\na = 1\n+++\n"})
    void syntaxThatSurvivesOrOnlyLooksLikeItIsNoObstacle(String text) throws IOException {
        Path file = save(text.getBytes(UTF_8));
        rewrite(file).ok();
        assertEquals(text, Files.readString(file));
    }

    @ParameterizedTest
    @CsvSource({"--hardbreaks, <br />\\n", "--nobreaks, ' '"})
    void softBreaksCanBeRewritten(String flag, String html) throws IOException {
        Path file = save("a\nb\n".getBytes(UTF_8));
        rewrite(file, flag).ok();
        assertEquals("<p>a" + html.translateEscapes() + "b</p>\n", Cli.run(file).ok());
    }

    @Test
    void hardLinksStayOneFile() throws IOException {
        Path file = save("1. Juli\n------\n\n\n\ntext\n".getBytes(UTF_8));
        Path link = Files.createLink(folder.resolve("link.md"), file);
        Cli.run("lint", "--fix", file);
        assertTrue(Files.readString(link).contains("1\\. Juli"), Files.readString(link));
        rewrite(file).ok();
        assertTrue(Files.isSameFile(file, link));
        assertTrue(Files.readString(link).endsWith("-\n\ntext\n"), Files.readString(link));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(2, left.count());
        }
    }

    @Test
    void extendedAttributesStay() throws IOException {
        Path file = save("#   a".getBytes(UTF_8));
        assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"));
        Files.setAttribute(file, "user:tag", new byte[] {1, 2});
        rewrite(file).ok();
        assertEquals("# a\n", Files.readString(file));
        assertArrayEquals(new byte[] {1, 2}, (byte[]) Files.getAttribute(file, "user:tag"));
    }

    private Path save(byte[] content) throws IOException {
        return Files.write(folder.resolve("a.md"), content);
    }

    private static Cli.Result rewrite(Path file, Object... flags) {
        return Cli.run(Stream.concat(Stream.of("-t", "commonmark", "-o", file, file), Stream.of(flags))
                .toArray());
    }
}
