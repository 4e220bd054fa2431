package dev.twinmark.cli.differential;

import dev.twinmark.cli.io.Terminal;
import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.report.Wording;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.suite.Score;
import dev.twinmark.differential.suite.Scorecard;
import dev.twinmark.differential.suite.Scorecard.Status;
import java.io.PrintWriter;

/** A subject's result on the suite, for people: its new failures, and a score by section. */
final class ScoreText {
    private static final String ROW = "  %-44s %11s %9s%n";

    private ScoreText() {}

    static void print(Scorecard card, Score score, PrintWriter out) {
        out.println(Terminal.printable(card.subject()));
        for (Scorecard.Row row : card.with(Status.FAILED)) {
            Discrepancy failure = row.failure().orElseThrow();
            out.println("  " + name(row));
            out.println("    markdown  " + Wording.excerpt(failure.markdown()));
            out.println("    expected  " + Wording.excerpt(failure.expected()));
            out.printf(
                    "    %-9s %s%n",
                    failure.actual() instanceof Outcome.Html ? "actual" : failure.kind(),
                    Wording.excerpt(failure.actual().text()));
        }
        card.with(Status.FIXED).forEach(row -> out.println("  " + name(row) + ": known to fail, and now passes"));
        out.printf(ROW, "Section", "Specified", "Rulings");
        score.bySection()
                .forEach((section, part) -> out.printf(ROW, section, cell(part.specified()), cell(part.rulings())));
        out.printf(ROW, "Total", cell(score.specified()), cell(score.rulings()));
        int known = card.with(Status.KNOWN).size();
        out.println((score.marks().size() - score.failed().size()) + " passed, "
                + card.with(Status.FAILED).size() + " failed, " + (known == 0 ? "" : known + " known to fail, ")
                + score.skipped() + " skipped");
        out.flush();
    }

    private static String name(Scorecard.Row row) {
        return "Example " + row.number() + ", rule " + row.example().rule().id()
                + row.example()
                        .ruling()
                        .map(silent -> ", ruling " + silent.id())
                        .orElse("");
    }

    private static String cell(Score.Tally tally) {
        return tally.total() == 0 ? "-" : tally.passed() + "/" + tally.total();
    }
}
