package dev.twinmark.cli.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.twinmark.cli.Arguments;
import dev.twinmark.cli.Cli;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.catalogue.Ruling;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The commands, flags, values and ids that users of the release have in their scripts. */
class ReleasedNamesTest {
    /** A line of flags.txt is a command and its flags, with = after those that take a value, or =? if they may. */
    @Test
    void everyFlagIsStillTakenWithOrWithoutItsValue() throws IOException {
        CommandLine root = Arguments.everything();
        for (String line : lines("flags.txt")) {
            List<String> words = List.of(line.split(" "));
            CommandLine command = words.get(0).equals("twinmark")
                    ? root
                    : root.getSubcommands().get(words.get(0));
            assertNotNull(command, words.get(0));
            for (String flag : words.subList(1, words.size())) {
                OptionSpec option = command.getCommandSpec().optionsMap().get(flag.replaceFirst("=.*", ""));
                assertNotNull(option, words.get(0) + " " + flag);
                assertEquals(flag.contains("="), option.arity().contains(1), words.get(0) + " " + flag);
                assertEquals(!flag.endsWith("="), option.arity().contains(0), words.get(0) + " " + flag);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --to=%s                        | html xml commonmark json text plaintext HTML
            --parser=%s                    | fast model
            -e %s                          | table strikethrough tasklist autolink tagfilter footnotes alerts math front-matter
            --reading setext-lines=%s      | paragraph single last
            --reading setext-precedence=%s | blocks in-item numbered any
            --reading underline-min=%s     | 1 2 7
            --reading break-interrupts=%s  | yes no
            --reading definition-title=%s  | paragraph absorb absorb-blank
            --reading title-backslash=%s   | literal dropped
            --encoding %s                  | UTF-8 utf_8 utf-8-sig latin-1 windows-1252 ISO-8859-1 GB18030 Shift_JIS IBM437
            --max-input %s                 | 4096 64K 512MiB 1g
            --width %s                     | 0
            completion %s                  | bash zsh fish
            lint - --ignore %s             | underlined-block,stray-underline,swallowed-break,swallowed-paragraph
            lint - --ignore %s             | broken-definition,year-list,parsers-disagree
            """)
    void everyValueIsStillTaken(String arguments, String values) {
        for (String value : values.split(" ", -1)) {
            Cli.pipe("a\n", (Object[]) arguments.formatted(value).split(" ")).ok();
        }
    }

    @Test
    void everyRuleKeepsItsId() throws IOException {
        assertEquals(
                List.of(),
                lost("rules.txt", Catalogue.rules().stream().map(RuleEntry::id).toList()));
    }

    @Test
    void everyRulingKeepsItsId() throws IOException {
        assertEquals(
                List.of(),
                lost("rulings.txt", Catalogue.rulings().stream().map(Ruling::id).toList()));
    }

    private static List<String> lost(String file, List<String> ids) throws IOException {
        return lines(file).stream().filter(id -> !ids.contains(id)).toList();
    }

    private static List<String> lines(String file) throws IOException {
        return Files.readAllLines(Cli.released(file));
    }
}
