package dev.twinmark.explain;

import dev.twinmark.explain.internal.Columns;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.model.dialect.Proposed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays an explanation out for a terminal: each line beside the nodes that start on it, and then the notes. */
final class ExplanationText {
    private static final int WIDEST_SOURCE = 40;
    private static final int WIDEST_NODE = 56;
    private static final int PAGE_WIDTH = 100;
    private static final String INDENT = "    ";

    private record Row(ExplainedNode node, int depth) {
        String label() {
            return "  ".repeat(depth) + node.type() + (node.detail().isEmpty() ? "" : " " + node.detail());
        }
    }

    private final Source source;
    private final OptionalInt onlyLine;
    private final NavigableMap<Integer, List<Row>> rowsByLine = new TreeMap<>();
    private final IdentityHashMap<Note, Integer> numbers = new IdentityHashMap<>();
    private final Consumer<String> out;

    ExplanationText(Source source, OptionalInt onlyLine, Consumer<String> out) {
        this.out = out;
        this.source = source;
        this.onlyLine = onlyLine;
    }

    void write(ExplainedNode root, List<Note> notes) {
        if (source.lineCount() == 0) {
            out.accept("The document is empty.\n");
            return;
        }
        IntStream shown = onlyLine.isPresent() ? onlyLine.stream() : IntStream.rangeClosed(1, source.lineCount());
        shown.forEach(this::rowsOn);
        for (Note note : notes) {
            numbers.put(note, numbers.size() + 1);
            rowsOn(note.location().line());
            rowsOn(note.related().line());
        }
        root.children().forEach(child -> collect(child, 0));
        table();
        Set<Citation> stated = new HashSet<>();
        notes.forEach(note -> note(note, stated));
    }

    private List<Row> rowsOn(int line) {
        return rowsByLine.computeIfAbsent(line, absent -> new ArrayList<>());
    }

    private void collect(ExplainedNode node, int depth) {
        rowsOn(node.location().line()).add(new Row(node, depth));
        node.children().forEach(child -> collect(child, depth + 1));
    }

    private void table() {
        int numberWidth = String.valueOf(rowsByLine.lastKey()).length();
        int sourceWidth = widest(rowsByLine.keySet().stream().map(this::shownLine), WIDEST_SOURCE);
        int nodeWidth =
                widest(rowsByLine.values().stream().flatMap(List::stream).map(Row::label), WIDEST_NODE);
        rowsByLine.forEach((line, rows) -> {
            List<String> pieces = Columns.cut(shownLine(line), sourceWidth);
            for (int i = 0; i < Math.max(pieces.size(), rows.size()); i++) {
                String left = Columns.padStart(i == 0 ? line.toString() : "", numberWidth) + " | "
                        + Columns.padEnd(i < pieces.size() ? pieces.get(i) : "", sourceWidth);
                String right = i < rows.size() ? described(rows.get(i), nodeWidth) : "";
                out.accept((left + " | " + right).stripTrailing() + "\n");
            }
        });
    }

    private String shownLine(int line) {
        return Columns.expandTabs(source.of(source.line(line)));
    }

    private static int widest(Stream<String> texts, int most) {
        return Math.min(most, texts.mapToInt(Columns::width).max().orElse(0));
    }

    private String described(Row row, int width) {
        String marks = row.node().notes().stream()
                .map(note -> " [" + numbers.get(note) + "]")
                .collect(Collectors.joining());
        return Columns.padEnd(row.label(), width) + "  " + cited(row.node().rule()) + marks;
    }

    private static String cited(Citation rule) {
        boolean numbered =
                !rule.section().isEmpty() && Character.isDigit(rule.section().charAt(0));
        return rule.id()
                + (numbered
                        ? " §" + rule.section()
                        : " (" + (rule.section().equals(Proposed.SECTION) ? "" : "extension ") + rule.section() + ")");
    }

    private void note(Note note, Set<Citation> stated) {
        out.accept("\n");
        paragraph(
                "",
                "[" + numbers.get(note) + "] " + note.location().line() + ":"
                        + note.location().column() + ": " + note.message());
        rule("Decided by ", note.rule(), stated);
        note.lost().forEach(rule -> rule("Lost: ", rule, stated));
        note.advice().forEach(advice -> paragraph(INDENT, advice.description()));
        note.alternatives()
                .forEach(other -> paragraph(INDENT, "--reading " + other.reading() + " gives " + other.result() + "."));
    }

    /** A rule's words are given the first time that it is cited. */
    private void rule(String role, Citation rule, Set<Citation> stated) {
        paragraph(INDENT, role + cited(rule) + (stated.add(rule) ? ": " + rule.statement() : "."));
    }

    private void paragraph(String indent, String text) {
        out.accept(Columns.wrap(text, PAGE_WIDTH, indent, indent.isEmpty() ? INDENT : indent + "  "));
    }
}
