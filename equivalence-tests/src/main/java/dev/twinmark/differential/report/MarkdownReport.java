package dev.twinmark.differential.report;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.fuzz.Finding;
import dev.twinmark.differential.fuzz.Results;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.suite.Sections;
import dev.twinmark.equivalence.Visible;
import java.util.List;
import java.util.regex.Pattern;

/** Findings as Markdown, each complete in itself, to paste into an issue. Documents and outputs are all in code. */
public final class MarkdownReport {
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    /** What a code block would hide or a browser's text area would change. */
    private static final Pattern FRAGILE = Pattern.compile("(?md)[^\\p{L}\\p{N}\\p{P}\\p{S} \n]| $|[^\n]\\z");

    private MarkdownReport() {}

    public static String write(Results results) {
        StringBuilder page = new StringBuilder(
                "# Twinmark: " + Wording.count(results.findings().size(), "finding") + "\n");
        for (Results.OfSubject subject : results.subjects()) {
            page.append("\n## " + code(subject.name()) + "\n\n" + Wording.summary(subject) + ".\n");
            subject.findings().forEach(finding -> page.append('\n').append(of(finding, results)));
            if (!subject.missed().isEmpty()) {
                page.append("\n## " + Wording.MISSED + "\n");
                subject.missed().forEach(finding -> page.append('\n').append(of(finding, results)));
            }
        }
        return page.toString();
    }

    static String of(Finding finding, Results results) {
        Discrepancy example = finding.example();
        Diagnosis diagnosis = finding.diagnosis();
        String section = diagnosis.rule().section();
        String title =
                (Character.isDigit(section.charAt(0)) ? "CommonMark 0.31.2, " : "Extension ") + Sections.title(section);
        List<String> settings = Wording.settings(results.plan().oracle().model().options());
        StringBuilder text = new StringBuilder()
                .append("### " + code(Wording.excerpt(example.markdown())) + ": "
                        + finding.effect().phrase() + "\n\n")
                .append(block("Input", "markdown", example.markdown()))
                .append(block(
                        "Expected" + (settings.isEmpty() ? "" : " with " + code(String.join(" ", settings))),
                        "html",
                        example.expected()))
                .append(
                        example.actual() instanceof Outcome.Html
                                ? block("Actual", "html", example.actual().text())
                                : block(
                                        "Actual (" + example.kind() + ")",
                                        "text",
                                        example.actual().text() + "\n"))
                .append(block("To get the input", "sh", Wording.printf(example.markdown()) + "\n"))
                .append("The parser " + diagnosis.verdict().phrase() + ". ")
                .append(Sections.link(section)
                        .map(url -> "[" + title + "](" + url + ")")
                        .orElse(title))
                .append(", in Twinmark's words: " + diagnosis.rule().statement() + "\n");
        diagnosis
                .ruling()
                .ifPresent(ruling -> text.append("\nThe specification is silent. " + ruling.question()
                        + " Twinmark's ruling: " + ruling.answer() + " " + ruling.reason() + "\n"));
        diagnosis
                .change()
                .ifPresent(change -> text.append(
                        "\n" + Wording.actsAsIf(change) + "\n\n" + fenced("text", change.proposal() + "\n")));
        if (!finding.shrinking().caveat().isEmpty()) {
            text.append("\nThis input is " + finding.shrinking().caveat() + ".\n");
        }
        if (!finding.variants().isEmpty()) {
            text.append(
                    diagnosis.change().isPresent()
                            ? "\nThat rule also gives its output for:\n\n"
                            : "\nProbably with the same cause:\n\n");
            finding.variants().forEach(variant -> text.append("- " + code(Wording.excerpt(variant.markdown())) + "\n"));
        }
        return text.toString();
    }

    private static String block(String title, String language, String content) {
        boolean fragile = FRAGILE.matcher(content).find();
        String shown = fragile ? Visible.lines(content) + "\n" : content;
        return title + (fragile ? " (· is a space, → a tab, ⏎ LF and ␍ CR)" : "") + ":\n\n"
                + fenced(fragile ? "text" : language, shown) + "\n";
    }

    private static String fenced(String language, String lines) {
        String fence = "`".repeat(Math.max(3, longestRun(lines) + 1));
        return fence + language + "\n" + lines + fence + "\n";
    }

    private static String code(String text) {
        String ticks = "`".repeat(longestRun(text) + 1);
        String padding = ticks.length() > 1 || text.isEmpty() ? " " : "";
        return ticks + padding + text.replaceAll("\\p{Cntrl}", " ") + padding + ticks;
    }

    private static int longestRun(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
    }
}
