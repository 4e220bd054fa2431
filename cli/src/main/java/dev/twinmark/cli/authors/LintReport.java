package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.DocumentLoop;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.explain.Location;
import dev.twinmark.explain.internal.Columns;
import dev.twinmark.explain.internal.Excerpts;
import dev.twinmark.explain.internal.Json;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.lint.Finding;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What lint prints: each file's warnings as they come, or for JSON and SARIF one object at the end. */
final class LintReport {
    private static final int PAGE_WIDTH = 100;

    enum Format {
        TEXT,
        JSON,
        GITHUB,
        SARIF
    }

    private final Format format;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Warning> fixes = new ArrayList<>();

    LintReport(Format format) {
        this.format = format;
    }

    void warnings(Input file, String text, List<Finding> findings, PrintWriter out) {
        if (findings.isEmpty()) {
            return;
        }
        Source source = new Source(text);
        for (Finding finding : findings) {
            Warning warning = Warning.of(file, source, finding);
            warnings.add(warning);
            if (format == Format.TEXT) {
                out.println(Terminal.printable(forPeople(warning, source)));
            } else if (format == Format.GITHUB) {
                out.println(Terminal.printable(warning.toGitHub()));
            }
        }
    }

    void fixes(Input file, List<Finding> fixed, PrintWriter out) {
        for (Finding finding : fixed) {
            Warning fix = new Warning(file, finding, List.of());
            fixes.add(fix);
            if (format == Format.TEXT) {
                out.println(Terminal.printable(
                        position(fix) + "fixed " + finding.code().id() + ": " + finding.message()));
            }
        }
    }

    private static String position(Warning warning) {
        Location at = warning.finding().location();
        return warning.file().name() + ":" + at.line() + ":" + at.column() + ": ";
    }

    private static String forPeople(Warning warning, Source source) {
        Finding finding = warning.finding();
        return position(warning) + finding.code().id() + ": " + finding.message() + "\n"
                + excerpt(source, finding)
                + warning.advice()
                        .map(sentence -> Columns.wrap(sentence, PAGE_WIDTH, "  ", "    "))
                        .collect(Collectors.joining());
    }

    /** An underline, a delimiter row, or a line that breaks a definition, makes sense only beside its neighbour. */
    private static String excerpt(Source source, Finding finding) {
        int line = finding.location().line();
        Excerpts excerpts = new Excerpts(source);
        return switch (finding.code()) {
            case UNDERLINED_BLOCK -> excerpts.show(finding.location(), line, line + 1);
            case STRAY_UNDERLINE, SWALLOWED_BREAK, SWALLOWED_PARAGRAPH, BROKEN_DEFINITION, BROKEN_TABLE ->
                excerpts.show(finding.location(), line - 1, line);
            default -> excerpts.show(finding.location(), line, line);
        };
    }

    boolean hasWarnings() {
        return !warnings.isEmpty();
    }

    /** Writes the object, or else the count on standard error if there is anything to count or anyone to read it. */
    void conclude(DocumentLoop.Summary summary, PrintWriter out, Terminal terminal) {
        if (format == Format.JSON) {
            out.println(toJson(summary));
        } else if (format == Format.SARIF) {
            out.println(Sarif.of(warnings, summary.failed() == 0));
        } else if (hasWarnings() || !fixes.isEmpty() || terminal.errIsInteractive()) {
            out.flush();
            terminal.err().println(count(summary));
        }
    }

    private String count(DocumentLoop.Summary summary) {
        long fixable = warnings.stream()
                .filter(warning -> warning.finding().fix().isPresent())
                .count();
        return "Checked " + Words.count(summary.done(), "document") + ": "
                + (fixes.isEmpty() ? "" : fixes.size() + " fixed, ")
                + Words.count(warnings.size(), "warning") + (fixes.isEmpty() ? "" : " left")
                + (fixable == 0 ? "." : ", " + fixable + " of which --fix corrects.");
    }

    private String toJson(DocumentLoop.Summary summary) {
        return Json.object()
                .with("version", 1)
                .with("documents", summary.done())
                .with("failed", summary.failed())
                .with("findings", warnings, LintReport::toJson)
                .with("fixed", fixes, LintReport::toJson)
                .toString();
    }

    private static Json toJson(Warning warning) {
        return Json.object()
                .with("file", warning.file().name())
                .withMembersOf(warning.finding().toJson());
    }
}
