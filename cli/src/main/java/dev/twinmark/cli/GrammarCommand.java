package dev.twinmark.cli;

import dev.twinmark.cli.grammar.GrammarJson;
import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.ProposalOptions;
import dev.twinmark.differential.report.Wording;
import dev.twinmark.model.commonmark.CommonMark;
import dev.twinmark.model.dialect.Changes;
import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.notation.Printer;
import dev.twinmark.model.options.Options;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code twinmark grammar}. */
@Command(
        name = "grammar",
        description = "Print the model's rules as a grammar.",
        footer = {
            "%nExamples:",
            "  twinmark grammar                         CommonMark",
            "  twinmark grammar --gfm --format json     GFM with its tables, for a program",
            "  twinmark grammar --changes --reading underline-min=3",
            "                                           the rules of one reading, as a proposal"
        })
final class GrammarCommand implements Action {
    private static final List<String> FORMATS = List.of("text", "json");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Formats.class,
            description = "text (the default), or json.")
    private String format = "text";

    @Option(names = "--changes", description = "Print only the rules that differ from CommonMark's, as a proposal.")
    private boolean changes;

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Mixin
    private ProposalOptions proposals = new ProposalOptions();

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return FORMATS.iterator();
        }
    }

    @Override
    public int run(Terminal terminal) {
        if (!FORMATS.contains(format)) {
            throw new CommandException(Spelling.unknown("format", format, FORMATS));
        }
        if (changes && !format.equals("text")) {
            throw new CommandException(
                    "--changes prints a proposal, which is text. Leave out --format " + format + ".");
        }
        Options options = proposals.over(dialect, terminal);
        if (format.equals("json")) {
            terminal.out().print(GrammarJson.of(Dialects.grammar(options)));
        } else {
            terminal.out().print(changes ? changes(options) : text(options));
        }
        return ExitStatus.OK;
    }

    private static String changes(Options options) {
        String title = String.join(" ", Wording.settings(options));
        return Printer.overlay(Changes.between(CommonMark.GRAMMAR, Dialects.grammar(options), title));
    }

    private static String text(Options options) {
        List<Overlay> overlays = new ArrayList<>(CommonMark.CHAPTERS);
        overlays.addAll(Dialects.overlays(options));
        return Printer.grammar(overlays);
    }
}
