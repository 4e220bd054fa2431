package dev.twinmark.differential.report;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.suite.Scorecard;
import dev.twinmark.differential.suite.Scorecard.Status;
import dev.twinmark.differential.suite.Sections;
import dev.twinmark.equivalence.Visible;
import java.util.List;
import java.util.stream.Collectors;

/** The suite's results as the JUnit XML that CI servers read: a test suite for each subject, a class for each section. */
public final class JunitReport {
    private JunitReport() {}

    public static String write(List<Scorecard> cards) {
        return cards.stream()
                .map(JunitReport::suite)
                .collect(Collectors.joining(
                        "",
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"Twinmark conformance suite\">\n",
                        "</testsuites>\n"));
    }

    private static String suite(Scorecard card) {
        int errors = card.error().isPresent() ? 1 : 0;
        StringBuilder xml = new StringBuilder(
                "  <testsuite name=\"%s\" tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\">\n"
                        .formatted(
                                escape(card.subject()),
                                card.rows().size() + errors,
                                card.with(Status.FAILED).size(),
                                errors,
                                card.with(Status.KNOWN).size()
                                        + card.with(Status.SKIPPED).size()));
        xml.append("    <properties><property name=\"version\" value=\"1\"/></properties>\n");
        card.error()
                .ifPresent(
                        error -> xml.append(test("Subject", "answers", "<error message=\"" + escape(error) + "\"/>")));
        for (Scorecard.Row row : card.rows()) {
            // A server takes the part of a class's name before a period for its package.
            String section = row.example().section().replace('.', '_');
            xml.append(test(
                    section,
                    "Example " + row.number() + ", " + row.example().rule().id(),
                    outcome(row)));
        }
        return xml + "  </testsuite>\n";
    }

    private static String test(String group, String name, String outcome) {
        return "    <testcase classname=\"%s\" name=\"%s\"%s\n"
                .formatted(escape(group), escape(name), outcome.isEmpty() ? "/>" : ">" + outcome + "</testcase>");
    }

    private static String outcome(Scorecard.Row row) {
        return switch (row.status()) {
            case PASSED, FIXED -> "";
            case KNOWN -> "<skipped message=\"known failure\"/>";
            case SKIPPED -> "<skipped message=\"needs raw HTML or unfiltered URLs\"/>";
            case FAILED -> failure(row, row.failure().orElseThrow());
        };
    }

    private static String failure(Scorecard.Row row, Discrepancy failure) {
        String detail = "markdown  " + Visible.line(failure.markdown())
                + "\nexpected  " + Visible.line(failure.expected())
                + "\nactual    " + Visible.line(failure.actual().text())
                + row.example()
                        .ruling()
                        .map(ruling -> "\nruling    " + ruling.id())
                        .orElse("")
                + Sections.link(row.example().rule().section())
                        .map(url -> "\n" + url)
                        .orElse("");
        return "<failure type=\"%s\" message=\"%s\">%s</failure>"
                .formatted(failure.kind(), escape(Wording.excerpt(failure.markdown())), escape(detail));
    }

    /** XML cannot hold most control characters at all, so they are shown by number. */
    private static String escape(String text) {
        return HtmlReport.escape(text.codePoints()
                .mapToObj(c -> c == ' ' || c == '\n' || "·→␍⏎∎⟨".indexOf(c) >= 0
                        ? Character.toString(c)
                        : Visible.character(c))
                .collect(Collectors.joining()));
    }
}
