package dev.twinmark.cli.authors;

import dev.twinmark.equivalence.Visible;
import dev.twinmark.impact.Change;
import dev.twinmark.model.options.Proposal;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Impact's report for a discussion: the totals, the proposed rules, and then the evidence. All input is shown as code. */
final class ImpactMarkdown {
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    /** Forums limit the length of a post, so without {@code --all} each part shows this many changes. */
    private static final int MOST_SHOWN = 10;

    private final StringBuilder text = new StringBuilder();
    private final boolean all;

    private ImpactMarkdown(boolean all) {
        this.all = all;
    }

    /** A changed example or document. The title is Markdown. */
    record Entry(String title, List<Change> changes) {}

    static String of(ImpactReport report, List<String> totals, boolean all) {
        ImpactMarkdown page = new ImpactMarkdown(all);
        page.text.append("## Impact of " + report.subject(ImpactMarkdown::code) + "\n\n");
        totals.forEach(total -> page.text.append("- " + total + "\n"));
        for (Proposal proposal : report.options().proposals()) {
            page.text.append("\n" + block("text", proposal.text().lines().toList()));
        }
        page.part("Examples of the specification", report.examples());
        page.part("Documents", report.documents());
        report.consequences().ifPresent(page::consequences);
        return page.text.toString();
    }

    private void part(String title, List<Entry> entries) {
        if (!entries.isEmpty()) {
            text.append("\n### " + title + "\n");
        }
        for (Entry entry : shown(entries)) {
            text.append("\n" + entry.title() + "\n");
            for (Change change :
                    all ? entry.changes() : List.of(Collections.min(entry.changes(), ImpactReport.BY_SIZE))) {
                text.append(
                        "\n" + block("text", ImpactReport.sides(change).lines().toList()));
            }
        }
        more(entries);
    }

    private void consequences(Consequences consequences) {
        List<Witnesses.Group> groups = consequences.generated().groups();
        if (!groups.isEmpty()) {
            text.append(
                            "\n### The smallest generated documents\n\nA space is shown as `·`, a tab as `→` and a line ending as `⏎`.\n\n")
                    .append("| Rule | Document | Before | After |\n|---|---|---|---|\n");
        }
        for (Witnesses.Group group : shown(groups)) {
            String rules = group.rules().shown("`");
            for (Change change : group.smallest()) {
                text.append("| " + rules + " | " + cell(Visible.line(change.markdown())) + " | " + html(change.before())
                        + " | " + html(change.after()) + " |\n");
                rules = "";
            }
        }
        more(groups);
        if (!consequences.broken().isEmpty()) {
            text.append("\n### Laws that break\n");
        }
        for (Consequences.Broken broken : consequences.broken()) {
            text.append("\n" + code(broken.law().id()) + ": " + broken.law().sentence() + "\n\n")
                    .append(block("text", broken.example().toString().lines().toList()));
        }
    }

    private <T> List<T> shown(List<T> entries) {
        return all ? entries : entries.subList(0, Math.min(entries.size(), MOST_SHOWN));
    }

    private void more(List<?> entries) {
        int left = entries.size() - shown(entries).size();
        text.append(left == 0 ? "" : "\nAnd " + left + " more, which `--all` shows.\n");
    }

    private static String html(String html) {
        return html.isEmpty() ? "nothing" : cell(Visible.line(html.strip()).replace('·', ' '));
    }

    private static String cell(String text) {
        return code(text).replace("|", "\\|");
    }

    static String code(String text) {
        String line = text.isEmpty() ? " " : text.replaceAll("\\R", " ");
        String padding = line.startsWith("`") || line.endsWith("`") ? " " : "";
        return ticks(line, 1) + padding + line + padding + ticks(line, 1);
    }

    private static String block(String language, List<String> lines) {
        String content = String.join("\n", lines);
        return ticks(content, 3) + language + "\n" + content + "\n" + ticks(content, 3) + "\n";
    }

    private static String ticks(String content, int least) {
        return "`"
                .repeat(BACKTICKS
                        .matcher(content)
                        .results()
                        .mapToInt(run -> run.group().length() + 1)
                        .reduce(least, Math::max));
    }
}
