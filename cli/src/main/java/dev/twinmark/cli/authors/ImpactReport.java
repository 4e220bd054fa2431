package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.DocumentLoop;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.explain.internal.Columns;
import dev.twinmark.explain.internal.Json;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.impact.Change;
import dev.twinmark.impact.Impact;
import dev.twinmark.impact.SpecExample;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What impact prints: for people, each change as it is found and then the totals; for programs, one object. */
final class ImpactReport {
    private static final int MOST_LINES = 24;
    private static final Comparator<Change> BY_SIZE =
            Comparator.comparingInt(change -> change.markdown().length());

    private record ChangedDocument(String file, List<Change> changes) {}

    private record ChangedExample(SpecExample example, List<Change> changes) {}

    private record Specification(String file, int examples, List<ChangedExample> changed) {}

    private final List<String> settings;
    private final boolean json;
    private final boolean all;
    private final List<Specification> specifications = new ArrayList<>();
    private final List<ChangedDocument> documents = new ArrayList<>();

    ImpactReport(List<String> settings, boolean json, boolean all) {
        this.settings = settings;
        this.json = json;
        this.all = all;
    }

    void specification(String file, List<SpecExample> examples, Impact impact, PrintWriter out) {
        List<ChangedExample> changed = new ArrayList<>();
        for (SpecExample example : examples) {
            List<Change> changes = impact.onExample(example);
            if (!changes.isEmpty()) {
                changed.add(new ChangedExample(example, changes));
                print(changes, change -> "Example " + example.number() + " (" + example.section() + ")", out);
            }
        }
        specifications.add(new Specification(file, examples.size(), changed));
        out.flush();
    }

    void document(String file, List<Change> changes, PrintWriter out) {
        if (!changes.isEmpty()) {
            documents.add(new ChangedDocument(file, changes));
            print(changes, change -> file + ":" + change.firstLine(), out);
        }
    }

    private void print(List<Change> changes, Function<Change, String> title, PrintWriter out) {
        if (json) {
            return;
        }
        String others = all || changes.size() == 1 ? "" : ": the smallest of " + changes.size() + " changed passages";
        for (Change change : all ? changes : List.of(Collections.min(changes, BY_SIZE))) {
            out.println(Terminal.printable(title.apply(change) + others + "\n" + block("source", change.markdown())
                    + block("before", change.before()) + block("after", change.after())));
        }
    }

    private static String block(String label, String text) {
        List<String> lines = new ArrayList<>(
                text.isEmpty() ? List.of("(nothing)") : text.lines().toList());
        int excess = lines.size() - MOST_LINES;
        if (excess > 1) {
            lines.subList(MOST_LINES / 2, MOST_LINES / 2 + excess).clear();
            lines.add(MOST_LINES / 2, "(" + excess + " more lines; --json has them)");
        }
        StringBuilder block = new StringBuilder();
        for (String line : lines) {
            block.append(("  " + Columns.padEnd(block.isEmpty() ? label : "", "source".length()) + " | "
                                    + Columns.expandTabs(line))
                            .stripTrailing())
                    .append('\n');
        }
        return block.toString();
    }

    String conclusion(DocumentLoop.Summary summary) {
        List<String> lines = new ArrayList<>();
        lines.add("With " + (settings.isEmpty() ? "CommonMark's own readings" : String.join(", ", settings)) + ":");
        specifications.forEach(specification -> lines.add("  " + conclusion(specification)));
        if (specifications.isEmpty()) {
            lines.add(
                    "  The specification's examples were not counted: no spec.txt was found. Name it with --spec FILE.");
        }
        if (summary.done() + summary.failed() > 0) {
            int passages = documents.stream()
                    .mapToInt(document -> document.changes().size())
                    .sum();
            lines.add("  " + documents.size() + " of " + Words.count(summary.done(), "document") + " would change"
                    + (passages == 0 ? "." : ", in " + Words.count(passages, "passage") + ".")
                    + (summary.failed() == 0 ? "" : " " + summary.failed() + " more could not be measured."));
        }
        return String.join("\n", lines);
    }

    private static String conclusion(Specification specification) {
        String numbers = specification.changed().stream()
                .map(changed -> String.valueOf(changed.example().number()))
                .collect(Collectors.joining(", "));
        return specification.changed().size() + " of " + Words.count(specification.examples(), "example") + " in "
                + specification.file() + " would change" + (numbers.isEmpty() ? "." : ": " + numbers + ".");
    }

    String toJson(DocumentLoop.Summary summary) {
        return Json.object()
                .with("version", 1)
                .with("settings", settings, setting -> setting)
                .with("specifications", specifications, ImpactReport::json)
                .with("documents", summary.done())
                .with("failed", summary.failed())
                .with(
                        "changed",
                        documents,
                        document -> Json.object()
                                .with("file", document.file())
                                .with("passages", document.changes(), ImpactReport::json))
                .toString();
    }

    private static Json json(Specification specification) {
        return Json.object()
                .with("file", specification.file())
                .with("examples", specification.examples())
                .with(
                        "changed",
                        specification.changed(),
                        changed -> Json.object()
                                .with("example", changed.example().number())
                                .with("section", changed.example().section())
                                .with("passages", changed.changes(), ImpactReport::json));
    }

    private static Json json(Change change) {
        return Json.object()
                .with("firstLine", change.firstLine())
                .with("lastLine", change.lastLine())
                .with("markdown", change.markdown())
                .with("before", change.before())
                .with("after", change.after());
    }
}
