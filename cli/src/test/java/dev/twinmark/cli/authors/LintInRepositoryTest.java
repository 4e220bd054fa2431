package dev.twinmark.cli.authors;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.cli.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LintInRepositoryTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private void git(String... arguments) throws InterruptedException {
        try {
            List<String> command =
                    Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
            assertEquals(
                    0,
                    new ProcessBuilder(command)
                            .directory(folder.toFile())
                            .start()
                            .waitFor());
        } catch (IOException e) {
            assumeTrue(false, "git is not installed");
        }
    }

    private List<String> filesWarnedOf(Object... arguments) throws IOException {
        Object[] all = Stream.concat(Stream.of("lint", "--format", "json"), Stream.of(arguments))
                .toArray();
        return new ObjectMapper()
                .readTree(Cli.run(all).out()).findValuesAsText("file").stream()
                        .map(name -> folder.relativize(Path.of(name)).toString().replace(File.separatorChar, '/'))
                        .toList();
    }

    @Test
    void aSearchSkipsWhatGitIgnoresAndKeepsWhatIsTrackedOrNamed() throws IOException, InterruptedException {
        for (String name :
                List.of("a.md", "docs/b.md", "docs/b.gen.md", "docs/kept.gen.md", "out/sub/c.md", "tracked.gen.md")) {
            file(name, "##Setup\n");
        }
        file(".gitignore", "/out/\n*.gen.md\n");
        file("docs/.gitignore", "!kept.*\n");
        git("init", "-q");
        git("add", "-f", "tracked.gen.md");

        assertEquals(List.of("a.md", "docs/b.md", "docs/kept.gen.md", "tracked.gen.md"), filesWarnedOf(folder));
        assertEquals(List.of("docs/b.md", "docs/kept.gen.md"), filesWarnedOf(folder.resolve("docs")));
        assertEquals(
                List.of("out/sub/c.md", "docs/b.gen.md"),
                filesWarnedOf(folder.resolve("out/sub"), folder.resolve("docs/b.gen.md")));
        assertEquals(6, filesWarnedOf("--no-gitignore", folder).size());
    }

    @Test
    void theReportKeepsTheFilesOrderThoughTheFirstTakesLongest() throws IOException {
        List<String> names =
                IntStream.range(10, 50).mapToObj(number -> number + ".md").toList();
        for (String name : names) {
            file(name, "##Setup\n" + "\n*text*\n".repeat(name.equals("10.md") ? 2_000 : 0));
        }
        assertEquals(names, filesWarnedOf(folder));
    }

    @Test
    void aPatchChangesNoFileAndGitAppliesItToGiveWhatFixGives() throws IOException, InterruptedException {
        String text = "\uFEFF##Größe\r\n" + "\r\ntext\r\n".repeat(5) + "more.\r\n---\r\n\r\n[a]\r\n(/b)\r\n\r\n**c **";
        Path file = file("my notes.md", text);
        Cli.Result result = Cli.run("lint", "--fix", "--diff", file);

        assertEquals(1, result.status());
        assertEquals(text, Files.readString(file));
        assertTrue(result.out().contains("\n more.\r\n+\r\n ---\r\n"), result.out());
        assertTrue(result.err().contains("unspaced-heading"), result.err());
        Path patch = file("fixes.patch", result.out().replaceAll("(?m)^(--- a|\\+\\+\\+ b)/.*/", "$1/"));
        git("apply", patch.toString());
        assertEquals(Cli.pipe(text, "lint", "--fix", "-").out(), Files.readString(file));
        assertEquals("", Cli.run("lint", "--fix", "--diff", file).ok());
        Cli.run("lint", "--diff", file).failsWith("--fix");
    }

    @Test
    void aFixBesideBytesThatAreNotUtf8KeepsThem() throws IOException {
        Path file = Files.write(
                folder.resolve("a.md"), "#\u00C2\u00A0März \u00EF\u00BF\u00BD \u00E2\u0082".getBytes(ISO_8859_1));
        assertEquals(0, Cli.run("lint", "--fix", "--validate-utf8", file).status());
        assertArrayEquals("# März \u00EF\u00BF\u00BD \u00E2\u0082".getBytes(ISO_8859_1), Files.readAllBytes(file));
    }

    @Test
    void anAnnotationForGitHubIsOneLineWithItsTextEscaped() throws IOException {
        String out = Cli.run("lint", "--format", "github", file("a,b.md", "# 5\n\n[x](#5%0A)\n\n##Setup\n"))
                .out();
        List<String> lines = out.lines().toList();

        assertEquals(2, lines.size());
        assertTrue(lines.get(0).startsWith("::warning file=") && lines.get(0).contains("\"5%250A\"%0A"), out);
        assertTrue(
                lines.get(1).contains("a%2Cb.md,line=5,endLine=5,col=1,endColumn=7,title=unspaced-heading::this is"),
                out);
    }

    @Test
    void sarifHasRulesPlacesAndFixes() throws IOException {
        Cli.Result result = Cli.run("lint", "--format", "sarif", file("a b.md", "text\n\n😀 [a] (/b)\n"));
        JsonNode run = new ObjectMapper().readTree(result.out()).at("/runs/0");
        JsonNode warning = run.at("/results/0");

        assertEquals(1, result.status());
        assertEquals(
                "spaced-link",
                run.at("/tool/driver/rules/" + warning.get("ruleIndex") + "/id").asText());
        assertTrue(warning.at("/locations/0/physicalLocation/artifactLocation/uri")
                .asText()
                .endsWith("/a%20b.md"));
        assertEquals(
                "{\"startLine\":3,\"startColumn\":7,\"endLine\":3,\"endColumn\":8}",
                warning.at("/fixes/0/artifactChanges/0/replacements/0/deletedRegion")
                        .toString());
        Cli.run("lint", "--format", "serif", folder).failsWith("sarif");
        Cli.run("lint", "--format", "sarif", "--json", folder).failsWith("--json");
    }
}
