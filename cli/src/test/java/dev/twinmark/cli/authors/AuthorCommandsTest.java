package dev.twinmark.cli.authors;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuthorCommandsTest {
    private static final String JULI = "1. Juli\n------\n";
    private static final String FENCE = "`".repeat(32);

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }

    @Test
    void explainSaysWhoWonAndHowToGetAHeading() {
        String text = Cli.pipe(JULI, "explain").ok();

        for (String part : List.of(
                "list item rule won", "setext.heading §4.3", "1\\. Juli", "--reading setext-precedence=numbered")) {
            assertTrue(text.contains(part), text);
        }
    }

    @Test
    void explainNarrowsToALineAndRefusesOneThatIsNotThere() throws IOException {
        JsonNode children = json(Cli.pipe("a\n\n# b\n", "explain", "--json", "--line", 3)
                        .ok())
                .at("/document/children");

        assertEquals(1, children.size());
        assertEquals("atx.heading", children.at("/0/rule").asText());
        Cli.pipe("a\n", "explain", "--line", 2).failsWith("no line 2", "1 line");
    }

    @Test
    void aDocumentCannotDriveTheScreen() {
        String markdown = "1. \033[2J\n------\n";

        assertFalse(Cli.pipe(markdown, "explain").out().contains("\033"));
        assertFalse(Cli.pipe(markdown, "lint", "-").out().contains("\033"));
        assertFalse(Cli.pipe(markdown, "impact", "--reading", "setext-precedence=numbered", "-")
                .out()
                .contains("\033"));
    }

    @Test
    void lintPrintsPositionCodeAndSourceAndExitsWithOne() throws IOException {
        Path file = file("a.md", "> 1. 七月\n> ------\n");
        Cli.Result result = Cli.run("lint", folder);

        assertEquals(1, result.status());
        assertTrue(result.out().startsWith(file + ":1:3: underlined-block: "), result.out());
        assertTrue(result.out().contains("\n  1 | > 1. 七月\n    |   ^^^^^^^\n  2 | > ------\n"), result.out());
        assertEquals("", Cli.run("lint", "--ignore", "underlined-block", folder).ok());
        Cli.run("lint", "--ignore", "year-lists", folder).failsWith("year-list");
    }

    @Test
    void lintWritesOneJsonObjectAndGoesOnPastABadFile() throws IOException {
        file("a.md", "> ".repeat(500) + "deep\n");
        Path file = file("b.md", JULI);
        Cli.Result result = Cli.run("lint", "--json", folder);
        JsonNode report = json(result.out());

        result.failsWith("a.md", "nests");
        assertEquals(1, report.get("failed").asInt());
        assertEquals(file.toString(), report.at("/findings/0/file").asText());
        assertEquals("\\", report.at("/findings/0/fix/edits/0/replacement").asText());
    }

    @Test
    void fixKeepsEncodingMarkAndLineEndingsAndThenLeavesTheFileAlone() throws IOException {
        Path file = Files.write(folder.resolve("a.md"), "\uFEFF1. März 😀\r\n------\rend".getBytes(UTF_16LE));

        assertEquals(0, Cli.run("lint", "--fix", file).status());
        assertArrayEquals("\uFEFF1\\. März 😀\r\n------\rend".getBytes(UTF_16LE), Files.readAllBytes(file));

        FileTime longAgo = FileTime.fromMillis(0);
        Files.setLastModifiedTime(file, longAgo);
        assertEquals("", Cli.run("lint", "--fix", file).ok());
        assertEquals(longAgo, Files.getLastModifiedTime(file));
    }

    @Test
    void fixKeepsALegacyEncoding() throws IOException {
        Path file = Files.write(folder.resolve("a.md"), "1. März\n------\n".getBytes(ISO_8859_1));

        assertEquals(0, Cli.run("lint", "--fix", "--encoding", "latin1", file).status());
        assertArrayEquals("1\\. März\n------\n".getBytes(ISO_8859_1), Files.readAllBytes(file));
    }

    @Test
    void fixKeepsBytesThatAreNotUtf8() throws IOException {
        String mark = "\u00EF\u00BB\u00BF";
        Path file = Files.write(folder.resolve("a.md"), (mark + "1. März\n------\nÿþ $1 Ã\n").getBytes(ISO_8859_1));

        Cli.run("lint", "--fix", file).failsWith("not UTF-8");
        assertEquals(0, Cli.run("lint", "--fix", "--validate-utf8", file).status());
        assertArrayEquals((mark + "1\\. März\n------\nÿþ $1 Ã\n").getBytes(ISO_8859_1), Files.readAllBytes(file));
    }

    @Test
    void fixOnStandardInputIsAFilterThatStillReportsWhatIsLeft() {
        Cli.Result result = Cli.pipe(JULI + "\ntext\n-\n", "lint", "--fix", "-");

        assertEquals("1\\. Juli\n------\n\ntext\n-\n", result.out());
        assertTrue(result.err().contains("<stdin>:5:1: stray-underline"), result.err());
        assertEquals(1, result.status());
    }

    @Test
    void impactCountsDocumentsAndExamples() throws IOException {
        file("a.md", "intro\n\n" + JULI);
        file("b.md", "plain\n");
        Path spec = file(
                "spec.txt",
                "# Lists\n" + FENCE + " example\na\n.\n" + FENCE + "\n" + FENCE + " example\n2. b\n==\n.\n" + FENCE
                        + "\n");
        String text = Cli.run("impact", "--reading", "setext-precedence=numbered", folder)
                .ok();

        for (String part : List.of(
                "Example 2 (Lists)",
                "a.md:3\n",
                "after  | <h2>1. Juli</h2>",
                "1 of 2 examples in " + spec,
                "1 of 2 documents")) {
            assertTrue(text.contains(part), text);
        }
        JsonNode report = json(Cli.run("impact", "--json", "--reading", "setext-precedence=numbered", spec)
                .ok());
        assertEquals(2, report.at("/specifications/0/changed/0/example").asInt());
        assertEquals(0, report.get("documents").asInt());
    }

    @Test
    void impactFindsTheSpecificationInTheDataFolder() {
        Cli.data("commonmark/spec.txt");

        assertTrue(Cli.run("impact", "--reading", "setext-lines=single").ok().contains("would change: 81, 82, 95."));
    }

    @Test
    void impactSaysSoWhenThereIsNoSpecification() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Cli.process(
                        List.of("-Dtwinmark.data=" + folder),
                        "impact",
                        "--reading",
                        "underline-min=2",
                        file("a.md", "a\n-\n")))
                .start();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertEquals(0, process.waitFor());
        assertTrue(text.contains("examples were not counted") && text.contains("1 of 1 document"), text);
    }

    @Test
    void impactRefusesWhatItCannotMeasure() throws IOException {
        Path file = file("a.md", JULI);

        Cli.run("impact", file).failsWith("--reading");
        Cli.run("impact", "--reading", "setext-lines=all", file).failsWith("single");
        Cli.run("impact", "--reading", "underline-min=2", "--spec", file).failsWith("no examples");
    }
}
