package dev.twinmark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.Markdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProposalCommandsTest {
    private static final Path NO_LAZINESS = Cli.checkout("proposals/no-lazy-lines.peg");
    private static final String NEW_SYNTAX = """
            block.precedence(c) = banner / base.block.precedence(c)
            -- A line of `%|%` is a break.
            banner = ThematicBreak<"%|%" line.end>
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void assertHas(String text, String... fragments) {
        for (String fragment : fragments) {
            assertTrue(text.contains(fragment), () -> "no '" + fragment + "' in: " + text);
        }
    }

    @Test
    void renderingTakesSeveralProposalsAndSelectsTheModel() throws IOException {
        assertEquals(
                "<hr />\n<blockquote>\n<p>a</p>\n</blockquote>\n<p>b</p>\n",
                Cli.pipe("%|%\n> a\nb", "--proposal", NO_LAZINESS, "--proposal", file("p", NEW_SYNTAX))
                        .ok());
        Cli.pipe("a", "--proposal", NO_LAZINESS, "--parser", "fast").failsWith("--parser fast", "no grammar");
        Cli.pipe("a", "--proposal", folder.resolve("none")).failsWith("none: no such file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "batch", "grammar", "explain", "impact", "compare", "fuzz", "suite"})
    void aBadProposalStopsEachCommandAtItsLine(String command) throws IOException {
        Path bad = file("bad.peg", "\nindent = spaec*\n");

        Cli.pipe("a", command, "--proposal", bad).failsWith(bad + ":2:10: unknown rule `spaec`. Did you mean `space`?");
    }

    @Test
    void aDocumentThatIsNotCoveredIsAFaultOfTheProposal() throws IOException {
        Path proposal = file("p.peg", "paragraph(c) = never\n");

        Cli.pipe("# a\nb\n", "--proposal", proposal)
                .failsWith(proposal + ":1:1: ", "does not cover", "line 2", "(in \"# a\\nb\\n\")");
        Cli.pipe("b\n", "explain", "--line", 1, "--proposal", proposal).failsWith(proposal + ":1:1: ");
        assertHas(
                Cli.pipe("{\"markdown\": \"a\"}\n{\"markdown\": \"# a\"}\n", "batch", "--proposal", proposal)
                        .ok(),
                "does not cover",
                "{\"output\": \"<h1>a</h1>");
    }

    @Test
    void explainAndGrammarShowANewRuleWithItsSentence() throws IOException {
        Path proposal = file("p.peg", NEW_SYNTAX);

        assertHas(Cli.pipe("%|%\n", "explain", "--proposal", proposal).ok(), "banner (proposal)");
        assertHas(Cli.pipe("%|%\n", "explain", "--json", "--proposal", proposal).ok(), "A line of `%|%` is a break.");
        assertEquals(
                List.of(
                        "block.precedence(c) = banner / base.block.precedence(c)",
                        "banner = ThematicBreak<\"%|%\" line.end>"),
                GrammarCommandTest.rules(
                        Cli.run("grammar", "--changes", "--proposal", proposal).ok()));
    }

    @Test
    void nodesThatCommonMarkNeverMakesAreExplainedOrRefusedInWords() throws IOException {
        Path proposal =
                file("p.peg", "inlines = (FootnoteReference<.> Autolink<\"\"> CodeSpan<\"\"> HtmlInline<\"\">)*");

        assertHas(Cli.pipe("a\n", "explain", "--proposal", proposal).ok(), "inlines");
        Cli.pipe("a\n", "--to", "commonmark", "--proposal", proposal).failsWith("the proposal makes a node");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void otherParsersAreHeldToTheProposal() throws IOException {
        Path proposal = file("p.peg", NEW_SYNTAX);

        Cli.Result result = Cli.pipe("%|%\n", "compare", "--proposal", proposal, "--against", "echo '<p>%|%</p>'");

        assertEquals(1, result.status());
        assertHas(result.out(), "does not follow the proposal", "Rule banner (proposal)");
    }

    @Test
    void theSuiteExpectsWhatTheProposalGives() throws IOException {
        String suite = Cli.run("suite", "--proposal", file("p.peg", "thematic-break = never"))
                .ok();

        assertHas(suite, "options: [proposal=p.peg]", "Rule `thematic-break`");
        assertFalse(suite.contains("<hr />"));
    }

    @Test
    void impactFindsGeneratedDocumentsForSyntaxThatNoRealOneHas() throws IOException {
        Path spec = file("spec.txt", "`".repeat(32) + " example\na\n.\n<p>a</p>\n" + "`".repeat(32) + "\n");
        Cli.Result result = Cli.run(
                "impact",
                "--proposal",
                file("p.peg", NEW_SYNTAX),
                "--spec",
                spec,
                "--cases",
                40,
                "--format",
                "markdown",
                file("a.md", "%|%\n\n```\n"));

        assertEquals(0, result.status(), result.err());
        assertHas(
                Markdown.gfm().toHtml(result.out()),
                "0 of 1 example",
                "1 of 1 document",
                "<td><code>paragraph</code> becomes <code>banner</code></td>\n<td><code>%|%</code></td>");
    }

    @Test
    void impactNamesTheLawsThatBreak() throws IOException {
        Path spec = file("spec.txt", "`".repeat(32) + " example\n> a\nb\n.\n" + "`".repeat(32) + "\n");
        Cli.Result result = Cli.run("impact", "--proposal", NO_LAZINESS, "--spec", spec, "--cases", 100, "--json");
        JsonNode report = new ObjectMapper().readTree(result.out());

        assertEquals(1, report.at("/specifications/0/changed/0/example").asInt());
        assertTrue(report.at("/generated/changed").findValuesAsText("markdown").contains(">a\na"), result.out());
        assertTrue(report.get("brokenLaws").findValuesAsText("law").contains("quote.laziness"), result.out());
    }
}
