package dev.twinmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.cli.io.Terminal;
import dev.twinmark.equivalence.compare.Difference;
import dev.twinmark.equivalence.compare.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class VerifyTest {
    @TempDir
    Path folder;

    @Test
    void agreementIsCounted() throws IOException {
        Files.writeString(folder.resolve("a.md"), "> *a*\r\n");
        assertEquals(
                "The parsers agree on 2 documents: HTML, tree and spans.\n",
                Cli.pipe("| a |\n|-|", "verify", "--gfm", folder, "-").ok());
    }

    @Test
    void aDocumentThatCannotBeCheckedIsReportedAndTheRestAreChecked() throws IOException {
        Files.write(folder.resolve("a.md"), new byte[] {'a', (byte) 0xE9});
        Files.writeString(folder.resolve("b.md"), ">".repeat(5000));
        Files.writeString(folder.resolve("c.md"), "fine");
        Cli.Result result = Cli.run("verify", folder);
        result.failsWith("a.md: line 1", "b.md: ");
        assertEquals("The parsers agree on 1 document: HTML, tree and spans. 2 could not be checked.\n", result.out());
    }

    @Test
    void aDifferenceIsShownWithBothResultsAndStatusOne() throws IOException {
        Files.writeString(folder.resolve("a.md"), "same");
        Files.writeString(folder.resolve("b.md"), "planted");
        VerifyCommand command = new VerifyCommand(sample -> sample.markdown().equals("planted")
                ? new Verdict.Disagreement(sample, new Difference("HTML", "from-model\n", "from-fast\n"))
                : new Verdict.Agreement());
        new CommandLine(command).parseArgs(folder.toString());
        var bytes = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), bytes, bytes);

        assertEquals(1, command.run(terminal));
        terminal.out().flush();
        String out = bytes.toString(UTF_8);
        assertTrue(out.startsWith(folder.resolve("b.md") + ": the parsers differ"), out);
        assertTrue(out.contains("from-model") && out.contains("from-fast"), out);
        assertTrue(out.endsWith("The parsers differ on 1 of 2 documents.\n"), out);
    }

    @Test
    void theCampaignRunsAsASubcommand() {
        String out = Cli.run("campaign", "--count", 20, "--threads", 1).out();
        assertTrue(out.contains("In all: 20"), out);
    }
}
