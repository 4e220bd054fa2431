package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.DocumentLoop;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.equivalence.laws.Law;
import dev.twinmark.explain.internal.Columns;
import dev.twinmark.explain.internal.Json;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.impact.Change;
import dev.twinmark.impact.Impact;
import dev.twinmark.impact.SpecExample;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Proposal;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What impact prints: as text, each change as it is found and then the totals; in other formats, all at the end. */
final class ImpactReport {
    private static final int MOST_LINES = 24;
    static final Comparator<Change> BY_SIZE =
            Comparator.comparingInt(change -> change.markdown().length());

    enum Format {
        TEXT,
        MARKDOWN,
        JSON
    }

    private record ChangedDocument(String file, List<Change> changes) {}

    private record ChangedExample(SpecExample example, List<Change> changes) {}

    private record Specification(String file, int examples, List<ChangedExample> changed) {}

    private final Options options;
    private final Format format;
    private final boolean all;
    private final List<Specification> specifications = new ArrayList<>();
    private final List<ChangedDocument> documents = new ArrayList<>();
    private Optional<Consequences> consequences = Optional.empty();

    ImpactReport(Options options, Format format, boolean all) {
        this.options = options;
        this.format = format;
        this.all = all;
    }

    void specification(String file, List<SpecExample> examples, Impact impact, PrintWriter out) {
        List<ChangedExample> changed = new ArrayList<>();
        for (SpecExample example : examples) {
            List<Change> changes;
            try {
                changes = impact.onExample(example);
            } catch (ModelLimitException e) {
                throw Witnesses.unread(e, "example " + example.number() + ", " + Visible.line(example.markdown()));
            }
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
        if (format != Format.TEXT) {
            return;
        }
        String others = all || changes.size() == 1 ? "" : ": the smallest of " + changes.size() + " changed passages";
        for (Change change : all ? changes : List.of(Collections.min(changes, BY_SIZE))) {
            out.println(Terminal.printable(title.apply(change) + others + "\n" + sides(change)));
        }
    }

    static String sides(Change change) {
        return block("source", change.markdown()) + block("before", change.before()) + block("after", change.after());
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

    void consequences(Consequences found, PrintWriter out) {
        consequences = Optional.of(found);
        if (format != Format.TEXT) {
            return;
        }
        for (Witnesses.Group group : found.generated().groups()) {
            out.println("Generated: " + group.rules().shown("") + ", in " + Words.count(group.count(), "document"));
            for (Change change : group.smallest()) {
                Change visible = new Change(1, 1, Visible.lines(change.markdown()), change.before(), change.after());
                out.println(Terminal.printable(sides(visible)));
            }
        }
        for (Consequences.Broken broken : found.broken()) {
            out.println("Law " + broken.law().id() + " breaks. " + broken.law().sentence());
            out.println(Terminal.printable(broken.example().toString().indent(2)));
        }
    }

    /** What is left to print when everything has been measured. */
    String end(DocumentLoop.Summary summary) {
        return switch (format) {
            case JSON -> toJson(summary);
            case MARKDOWN ->
                Terminal.printable(ImpactMarkdown.of(this, totals(summary, ImpactMarkdown::code), all)
                        .strip());
            case TEXT ->
                Terminal.printable(
                        "With " + subject(name -> name) + ":\n  " + String.join("\n  ", totals(summary, name -> name)));
        };
    }

    Options options() {
        return options;
    }

    Optional<Consequences> consequences() {
        return consequences;
    }

    String subject(UnaryOperator<String> code) {
        List<String> names = new ArrayList<>(options.settings());
        options.proposals().forEach(proposal -> names.add(proposal.name()));
        return names.isEmpty()
                ? "CommonMark's own readings"
                : names.stream().map(code).collect(Collectors.joining(", "));
    }

    List<ImpactMarkdown.Entry> examples() {
        return specifications.stream()
                .flatMap(specification -> specification.changed().stream())
                .map(changed -> new ImpactMarkdown.Entry(
                        "Example " + changed.example().number() + ", in "
                                + ImpactMarkdown.code(changed.example().section()),
                        changed.changes()))
                .toList();
    }

    List<ImpactMarkdown.Entry> documents() {
        return documents.stream()
                .map(changed -> new ImpactMarkdown.Entry(
                        ImpactMarkdown.code(changed.file()) + ", "
                                + Words.count(changed.changes().size(), "passage") + " from line "
                                + changed.changes().get(0).firstLine(),
                        changed.changes()))
                .toList();
    }

    private List<String> totals(DocumentLoop.Summary summary, UnaryOperator<String> code) {
        List<String> lines = new ArrayList<>();
        specifications.forEach(specification -> lines.add(total(specification, code)));
        if (specifications.isEmpty()) {
            lines.add(
                    "The specification's examples were not counted: no spec.txt was found. Name it with --spec FILE.");
        }
        if (summary.done() + summary.failed() > 0) {
            int passages = documents.stream()
                    .mapToInt(document -> document.changes().size())
                    .sum();
            lines.add(documents.size() + " of " + Words.count(summary.done(), "document") + " would change"
                    + (passages == 0 ? "." : ", in " + Words.count(passages, "passage") + ".")
                    + (summary.failed() == 0 ? "" : " " + summary.failed() + " more could not be measured."));
        }
        consequences.ifPresent(found -> lines.addAll(found.totals(code)));
        return lines;
    }

    private static String total(Specification specification, UnaryOperator<String> code) {
        String numbers = specification.changed().stream()
                .map(changed -> String.valueOf(changed.example().number()))
                .collect(Collectors.joining(", "));
        return specification.changed().size() + " of " + Words.count(specification.examples(), "example") + " in "
                + code.apply(specification.file()) + " would change" + (numbers.isEmpty() ? "." : ": " + numbers + ".");
    }

    private String toJson(DocumentLoop.Summary summary) {
        Json json = Json.object()
                .with("version", 1)
                .with("settings", options.settings(), setting -> setting)
                .with("specifications", specifications, ImpactReport::json)
                .with("documents", summary.done())
                .with("failed", summary.failed())
                .with(
                        "changed",
                        documents,
                        document -> Json.object()
                                .with("file", document.file())
                                .with("passages", document.changes(), ImpactReport::json));
        return consequences
                .map(found -> json.with("proposals", options.proposals(), Proposal::name)
                        .with(
                                "generated",
                                Json.object()
                                        .with("documents", found.generated().tried())
                                        .with("changed", found.generated().groups(), ImpactReport::json))
                        .with("brokenLaws", found.broken(), ImpactReport::json)
                        .with("uncheckedLaws", found.unchecked(), Law::id))
                .orElse(json)
                .toString();
    }

    private static Json json(Witnesses.Group group) {
        return Json.object()
                .with("ruleBefore", group.rules().before())
                .with("ruleAfter", group.rules().after())
                .with("documents", group.count())
                .with("passages", group.smallest(), ImpactReport::json);
    }

    private static Json json(Consequences.Broken broken) {
        return Json.object()
                .with("law", broken.law().id())
                .with("sentence", broken.law().sentence())
                .with("markdown", broken.example().markdown())
                .with("derivedFrom", broken.example().derivedFrom())
                .with("expected", broken.example().expected())
                .with("actual", broken.example().actual());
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
