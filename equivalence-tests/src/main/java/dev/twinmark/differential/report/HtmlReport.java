package dev.twinmark.differential.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.twinmark.Markdown;
import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.blame.Verdict;
import dev.twinmark.differential.fuzz.Finding;
import dev.twinmark.differential.fuzz.Results;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.suite.Sections;
import dev.twinmark.equivalence.Visible;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/** The findings as one page that loads nothing and runs nothing. Every document and output in it is text. */
public final class HtmlReport {
    private static final Markdown PROSE =
            Markdown.builder().unwrapParagraph(true).build();

    private final StringBuilder page = new StringBuilder();
    private final Results results;
    private int number;

    private HtmlReport(Results results) {
        this.results = results;
    }

    public static String write(Results results) {
        HtmlReport report = new HtmlReport(results);
        results.subjects().forEach(report::subject);
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>Twinmark: %s</title>
                <style>
                %s</style>
                </head>
                <body>
                <h1>Twinmark: %1$s</h1>
                <p class="quiet">%s</p>
                %s</body>
                </html>
                """.formatted(
                        Wording.count(results.findings().size(), "finding"), style(), settings(results), report.page);
    }

    private static String settings(Results results) {
        Oracle oracle = results.plan().oracle();
        List<String> options = Wording.settings(oracle.model().options());
        return "Against the model of CommonMark 0.31.2"
                + (options.isEmpty() ? "" : " with " + escape(String.join(", ", options)))
                + (oracle.comparison() == Comparison.EXACT ? ", byte for byte" : "")
                + ". Seed " + results.plan().seed()
                + ". A space is shown as ·, a tab as →, LF as ⏎ and CR as ␍.";
    }

    private void subject(Results.OfSubject subject) {
        page.append(
                "<h2><code>%s</code></h2>\n<p>%s.</p>\n".formatted(escape(subject.name()), Wording.summary(subject)));
        subject.hints().forEach(hint -> page.append("<p class=\"hint\">" + escape(hint) + "</p>\n"));
        if (!subject.findings().isEmpty()) {
            overview(subject.findings());
            subject.findings().forEach(this::finding);
        }
        if (!subject.missed().isEmpty()) {
            page.append("<h2>" + Wording.MISSED + "</h2>\n");
            overview(subject.missed());
            subject.missed().forEach(this::finding);
        }
    }

    private void overview(List<Finding> findings) {
        String tally = findings.stream()
                .collect(groupingBy(finding -> finding.diagnosis().verdict(), TreeMap::new, counting()))
                .entrySet()
                .stream()
                .map(entry -> badge(entry.getKey(), entry.getKey().phrase() + ": " + entry.getValue()))
                .collect(joining(" "));
        page.append(
                "<p>" + tally
                        + "</p>\n<table>\n<tr><th>No.</th><th>Input</th><th>A reader sees</th><th>Rule</th><th>Verdict</th></tr>\n");
        for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            page.append(
                    "<tr><td><a href=\"#finding-%s\">%1$s</a></td><td><code>%s</code></td><td>%s</td><td>%s</td><td>%s</td></tr>\n"
                            .formatted(
                                    number + i + 1,
                                    escape(Wording.excerpt(finding.example().markdown())),
                                    finding.effect().phrase(),
                                    escape(finding.diagnosis().rule().id()),
                                    badge(finding)));
        }
        page.append("</table>\n");
    }

    private void finding(Finding finding) {
        Diagnosis diagnosis = finding.diagnosis();
        String section = diagnosis.rule().section();
        String link = Sections.link(section)
                .map(url -> " <a href=\"" + url + "\">" + escape(Sections.title(section)) + "</a>")
                .orElse("");
        page.append("<article id=\"finding-%s\">\n<h3>%1$s. %s %s</h3>\n<p>%s</p>\n"
                .formatted(
                        ++number,
                        escape(Wording.rule(diagnosis.rule())),
                        badge(finding),
                        prose(diagnosis.rule().statement()) + link));
        diagnosis
                .ruling()
                .ifPresent(ruling -> page.append("<p class=\"hint\"><code>%s</code>: %s <b>%s</b> %s</p>\n"
                        .formatted(
                                escape(ruling.id()),
                                prose(ruling.question()),
                                prose(ruling.answer()),
                                prose(ruling.reason()))));
        if (!finding.shrinking().caveat().isEmpty()) {
            page.append("<p class=\"hint\">This input is " + finding.shrinking().caveat() + ".</p>\n");
        }
        panes(finding.example());
        diagnosis
                .change()
                .ifPresent(change -> page.append("<p>%s</p>\n<pre class=\"command\">%s</pre>\n"
                        .formatted(Wording.actsAsIf(change), escape(change.proposal()))));
        if (!finding.variants().isEmpty()) {
            page.append("<details><summary>%s with the same cause</summary>\n"
                    .formatted(Wording.count(finding.variants().size(), "more input")));
            finding.variants().forEach(this::panes);
            page.append("</details>\n");
        }
        page.append("<details><summary>As Markdown, to paste</summary><pre class=\"command\">"
                + escape(MarkdownReport.of(finding, results)) + "</pre></details>\n");
        page.append("</article>\n");
    }

    private void panes(Discrepancy discrepancy) {
        String expected = discrepancy.expected();
        String actual = discrepancy.actual().text();
        boolean answered = discrepancy.actual() instanceof Outcome.Html;
        page.append("<div class=\"panes\">\n");
        pane("Markdown", escape(Visible.lines(discrepancy.markdown())));
        pane("Expected", marked(expected, answered ? actual : expected, "ins"));
        pane("Actual", answered ? marked(actual, expected, "del") : escape(actual));
        page.append("</div>\n<p class=\"quiet\">To get the input: <code class=\"command\">%s</code></p>\n"
                .formatted(escape(Wording.printf(discrepancy.markdown()))));
    }

    private void pane(String title, String html) {
        page.append("<div><h4>" + title + "</h4><pre>" + html + "</pre></div>\n");
    }

    /** The text, with a tag round the part between what it shares with the other at its start and at its end. */
    private static String marked(String text, String other, String tag) {
        int[] own = text.codePoints().toArray();
        int[] others = other.codePoints().toArray();
        int shared = Math.min(own.length, others.length);
        int start = 0;
        while (start < shared && own[start] == others[start]) {
            start++;
        }
        int tail = 0;
        while (start + tail < shared && own[own.length - 1 - tail] == others[others.length - 1 - tail]) {
            tail++;
        }
        int end = own.length - tail;
        String middle = start == end ? "" : "<" + tag + ">" + shown(own, start, end) + "</" + tag + ">";
        return shown(own, 0, start) + middle + shown(own, end, own.length);
    }

    /** The catalogue's sentences are Markdown. */
    private static String prose(String sentences) {
        return PROSE.toHtml(sentences);
    }

    private static String shown(int[] codePoints, int start, int end) {
        return escape(Visible.line(new String(codePoints, start, end - start)).replace("⏎", "⏎\n"));
    }

    private static String badge(Finding finding) {
        Verdict verdict = finding.diagnosis().verdict();
        return badge(verdict, Wording.verdict(finding.example(), verdict));
    }

    private static String badge(Verdict verdict, String text) {
        return "<span class=\"badge " + verdict.label() + "\">" + text + "</span>";
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace('\0', '\uFFFD');
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
