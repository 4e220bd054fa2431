package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.DocumentLoop;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.explain.internal.Columns;
import dev.twinmark.explain.internal.Excerpts;
import dev.twinmark.explain.internal.Json;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.lint.Finding;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** What lint prints: for people, each file's findings as they come; for programs, one object at the end. */
final class LintReport {
    private static final int PAGE_WIDTH = 100;

    private record Entry(String file, Finding finding) {
        Json toJson() {
            return Json.object().with("file", file).withMembersOf(finding.toJson());
        }
    }

    private final boolean json;
    private final List<Entry> warnings = new ArrayList<>();
    private final List<Entry> fixes = new ArrayList<>();

    LintReport(boolean json) {
        this.json = json;
    }

    void warnings(String file, String text, List<Finding> findings, PrintWriter out) {
        findings.forEach(finding -> warnings.add(new Entry(file, finding)));
        if (!json && !findings.isEmpty()) {
            Source source = new Source(text);
            findings.forEach(finding -> out.println(Terminal.printable(warning(file, source, finding))));
        }
    }

    void fixes(String file, List<Finding> fixed, PrintWriter out) {
        for (Finding finding : fixed) {
            fixes.add(new Entry(file, finding));
            if (!json) {
                out.println(Terminal.printable(
                        position(file, finding) + "fixed " + finding.code().id() + ": " + finding.message()));
            }
        }
    }

    private static String position(String file, Finding finding) {
        return file + ":" + finding.location().line() + ":" + finding.location().column() + ": ";
    }

    private static String warning(String file, Source source, Finding finding) {
        StringBuilder text =
                new StringBuilder(position(file, finding) + finding.code().id() + ": " + finding.message() + "\n");
        text.append(excerpt(source, finding));
        finding.fix().ifPresent(fix -> text.append(advice(fix.description() + " --fix does this.")));
        finding.suggestions().forEach(suggestion -> text.append(advice(suggestion.description())));
        return text.toString();
    }

    /** An underline, or a line that breaks a definition, makes sense only beside its neighbour. */
    private static String excerpt(Source source, Finding finding) {
        int line = finding.location().line();
        Excerpts excerpts = new Excerpts(source);
        return switch (finding.code()) {
            case UNDERLINED_BLOCK -> excerpts.show(finding.location(), line, line + 1);
            case STRAY_UNDERLINE, SWALLOWED_BREAK, SWALLOWED_PARAGRAPH, BROKEN_DEFINITION ->
                excerpts.show(finding.location(), line - 1, line);
            case YEAR_LIST, PARSERS_DISAGREE -> excerpts.show(finding.location(), line, line);
        };
    }

    private static String advice(String sentence) {
        return Columns.wrap(sentence, PAGE_WIDTH, "  ", "    ");
    }

    boolean hasWarnings() {
        return !warnings.isEmpty();
    }

    boolean isEmpty() {
        return warnings.isEmpty() && fixes.isEmpty();
    }

    String conclusion(DocumentLoop.Summary summary) {
        long fixable = warnings.stream()
                .filter(entry -> entry.finding().fix().isPresent())
                .count();
        return "Checked " + Words.count(summary.done(), "document") + ": "
                + (fixes.isEmpty() ? "" : fixes.size() + " fixed, ")
                + Words.count(warnings.size(), "warning") + (fixes.isEmpty() ? "" : " left")
                + (fixable == 0 ? "." : ", " + fixable + " of which --fix corrects.");
    }

    String toJson(DocumentLoop.Summary summary) {
        return Json.object()
                .with("version", 1)
                .with("documents", summary.done())
                .with("failed", summary.failed())
                .with("findings", warnings, Entry::toJson)
                .with("fixed", fixes, Entry::toJson)
                .toString();
    }
}
