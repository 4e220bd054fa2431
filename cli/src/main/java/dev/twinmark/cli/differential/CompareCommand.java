package dev.twinmark.cli.differential;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.EncodingOptions;
import dev.twinmark.cli.options.ProposalOptions;
import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.ResultGroup;
import dev.twinmark.differential.SafeMode;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.blame.Inquiry;
import dev.twinmark.differential.html.Difference;
import dev.twinmark.differential.report.Wording;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.subject.Subject;
import dev.twinmark.differential.subject.Subjects;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.model.tree.Block.Document;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code twinmark compare}. */
@Command(
        name = "compare",
        description = {
            "Give one document to other parsers, and say which of them are right.",
            "Parsers are grouped by result. For each group that differs from the model, the rule at the first",
            "difference is named, with the change of the grammar that gives the group's HTML if there is one.",
            "Exits with 1 if any does."
        },
        footer = {
            "%nExamples:",
            "  echo '*€*a' | twinmark compare --against 'cmark --unsafe' --against markdown",
            "  twinmark compare --gfm --against 'cmark-gfm --unsafe -e table' README.md"
        })
public final class CompareCommand implements Action {
    private static final int MOST_LINES = 12;
    private static final Duration TIME_TO_EXPLAIN = Duration.ofSeconds(30);

    @Mixin
    private SubjectOptions against = new SubjectOptions();

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Mixin
    private ProposalOptions proposals = new ProposalOptions();

    @Mixin
    private EncodingOptions encoding = new EncodingOptions();

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The document. Default: standard input.")
    private String file = "-";

    @Override
    public int run(Terminal terminal) throws IOException, InterruptedException {
        Oracle oracle = Oracle.of(proposals.over(dialect, terminal), against.comparison());
        return against.withSubjects(subjects -> {
            String markdown = encoding.decoding().read(Input.of(file), terminal).text();
            Document document = oracle.model().parse(markdown);
            String expected = oracle.expected(document);
            List<ResultGroup> groups =
                    ResultGroup.of(subjects, markdown, expected, oracle.comparison(), against.timeout());
            PrintWriter out = terminal.out();
            ResultGroup first = groups.get(0);
            out.println(first.agrees() ? "Agrees with the model: " + names(first) : "No parser agrees with the model:");
            printLines(out, expected, 0);
            List<ResultGroup> wrong =
                    groups.stream().filter(group -> !group.agrees()).toList();
            for (ResultGroup group : wrong) {
                out.println();
                Inquiry inquiry = inquiry(group, subjects, oracle);
                printDifference(out, group, new Discrepancy(markdown, expected, group.outcome()), oracle, inquiry);
            }
            out.flush();
            wrong.forEach(group -> hint(terminal, group, subjects, document));
            return wrong.isEmpty() ? ExitStatus.OK : ExitStatus.FOUND;
        });
    }

    /** The first of a group answers for all. */
    private Inquiry inquiry(ResultGroup group, Subjects subjects, Oracle oracle) {
        Subject first = subjects.list().stream()
                .filter(subject -> group.subjects().contains(subject.name()))
                .findFirst()
                .orElseThrow();
        Instant deadline = Instant.now().plus(TIME_TO_EXPLAIN);
        return new Inquiry(
                oracle,
                markdown -> first.render(markdown, against.timeout()),
                () -> Instant.now().isAfter(deadline));
    }

    private static void printDifference(
            PrintWriter out, ResultGroup group, Discrepancy discrepancy, Oracle oracle, Inquiry inquiry) {
        String actual = discrepancy.actual().text();
        if (discrepancy.actual() instanceof Outcome.Failure) {
            out.println("Gives no HTML (" + discrepancy.kind() + "): " + names(group));
            out.print(Terminal.printable(actual).indent(4));
            return;
        }
        Difference difference =
                oracle.comparison().difference(discrepancy.expected(), actual).orElseThrow();
        out.println("Differs: " + names(group));
        printLines(out, actual, difference.actualOffset(actual));
        out.flush();
        Diagnosis diagnosis = inquiry.examine(discrepancy);
        out.println(
                "  At line " + diagnosis.line() + " this " + diagnosis.verdict().phrase() + ".");
        out.println(
                "    expected  " + around(discrepancy.expected(), difference.expectedOffset(discrepancy.expected())));
        out.println("    actual    " + around(actual, difference.actualOffset(actual)));
        out.println("  Rule " + Wording.rule(diagnosis.rule()) + ": "
                + diagnosis.rule().statement());
        diagnosis
                .ruling()
                .ifPresent(ruling ->
                        out.println("  Ruling " + ruling.id() + ": " + ruling.question() + " " + ruling.answer()));
        diagnosis.change().ifPresent(change -> {
            out.println("  " + Wording.actsAsIf(change));
            out.print(Terminal.printable(change.proposal()).indent(4));
        });
    }

    private void hint(Terminal terminal, ResultGroup group, Subjects subjects, Document document) {
        if (group.outcome() instanceof Outcome.Failure || !new SafeMode(true, true).affects(document)) {
            return;
        }
        for (Subject subject : subjects.list()) {
            if (group.subjects().contains(subject.name())) {
                SafeMode safeMode = SafeMode.of(subject.render(SafeMode.PROBE, against.timeout()));
                if (safeMode.affects(document)) {
                    safeMode.hint(subject.name()).ifPresent(terminal::report);
                }
            }
        }
    }

    private static String names(ResultGroup group) {
        return Terminal.printable(String.join(", ", group.subjects()));
    }

    /** Prints short HTML whole, and of long HTML the lines round an offset. */
    private static void printLines(PrintWriter out, String html, int offset) {
        List<String> lines = html.lines().toList();
        int line = (int) html.substring(0, offset).lines().count();
        int from = Math.max(0, Math.min(line - MOST_LINES / 2, lines.size() - MOST_LINES));
        int to = Math.min(lines.size(), from + MOST_LINES);
        if (from > 0) {
            out.println("    (" + Wording.count(from, "earlier line") + ")");
        }
        lines.subList(from, to).forEach(text -> out.println("    " + Terminal.printable(text)));
        if (to < lines.size() || lines.isEmpty()) {
            out.println("    (" + (lines.isEmpty() ? "nothing" : Wording.count(lines.size() - to, "more line")) + ")");
        }
    }

    private static String around(String html, int offset) {
        int from = html.offsetByCodePoints(offset, -Math.min(20, html.codePointCount(0, offset)));
        int to = html.offsetByCodePoints(offset, Math.min(40, html.codePointCount(offset, html.length())));
        return (from > 0 ? "…" : "") + Visible.line(html.substring(from, to)) + (to < html.length() ? "…" : "");
    }
}
