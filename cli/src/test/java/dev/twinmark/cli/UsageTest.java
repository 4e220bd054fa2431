package dev.twinmark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.cli.options.ReadingSwitch;
import dev.twinmark.model.options.Readings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine.Model.OptionSpec;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -e tables                                  | Did you mean table? Choose from: table, strikethrough
            -t pdf                                     | Choose from: html, xml, commonmark, json, text
            -t latex                                   | no writers for print
            --parser slow                              | Choose from: fast, model
            --reading lines=last                       | setext-lines, setext-precedence
            --reading setext-lines=first               | paragraph, single, last
            --reading setext-lines=x --parser model    | paragraph, single, last
            --encoding klingon                         | windows-1252
            --usnafe                                   | Did you mean --unsafe?
            --to                                       | --to
            -o --unsafe                                | --output
            --safe --unsafe                            | Give one of them
            --width 72                                 | does not wrap
            --max-input lots                           | takes a size
            --max-nesting 0                            | positive number
            --max-nesting 9 --parser model             | limits are fixed
            verfiy docs                                | Did you mean 'twinmark verify'?
            lnit --fix docs                            | Did you mean 'twinmark lint'?
            frobnicate                                 | The commands are batch, verify
            help bacth                                 | Did you mean batch?
            verify                                     | See 'twinmark verify --help'
            campaign --threads 0                       | --threads must be at least 1
            completion tcsh                            | bash, zsh, fish
            -- batch                                   | batch: no such file
            """)
    void badUsageSaysWhatWouldWork(String arguments, String advice) {
        Cli.run((Object[]) arguments.split(" ", -1)).failsWith(advice);
    }

    @Test
    void helpListsEveryCommandAndShowsExamples() {
        String help = Cli.run("--help").ok();
        assertTrue(help.contains("Examples:"), help);
        Subcommand.words().forEach(word -> assertTrue(help.contains("\n  " + word + " "), word));
        assertEquals(help, Cli.run("help").ok());
    }

    @ParameterizedTest
    @EnumSource
    void eachCommandHasItsOwnHelp(Subcommand command) {
        assertTrue(Cli.run(command.word(), "-h").ok().startsWith("Usage: twinmark " + command.word()));
    }

    @Test
    void theVersionNamesTheSpecification() {
        assertTrue(Cli.run("--version").ok().matches("twinmark \\S+ \\(CommonMark 0\\.31\\.2\\)\n"));
    }

    @Test
    void everyListedExtensionIsKnownToBothParsers() {
        String names =
                String.join(",", Cli.run("--list-extensions").ok().lines().toList());
        assertTrue(names.contains("front-matter"), names);
        assertEquals(
                Cli.pipe("a", "-e", names).ok(),
                Cli.pipe("a", "-e", names, "--parser", "model").ok());
    }

    @Test
    void theOfferedReadingsAreTheModelsWithTheDefaultFirst() {
        List<String> defaults =
                ReadingSwitch.ALL.stream().map(each -> each.settings().get(0)).toList();
        assertEquals(Readings.STANDARD.settings(), defaults);
        for (ReadingSwitch reading : ReadingSwitch.ALL) {
            reading.settings().forEach(setting -> Cli.run("--reading", setting).ok());
        }
    }

    @Test
    void theManualNamesEveryCommandAndRenderingFlag() throws IOException {
        String manual = Files.readString(Cli.checkout("docs/command-line.md"));
        Subcommand.words().forEach(word -> assertTrue(manual.contains("`twinmark " + word), word));
        for (OptionSpec option : Arguments.everything().getCommandSpec().options()) {
            assertTrue(manual.contains(option.longestName()), option.longestName());
        }
    }
}
