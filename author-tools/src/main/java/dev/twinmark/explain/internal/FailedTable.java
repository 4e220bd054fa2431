package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Table;
import dev.twinmark.model.tree.Inline.CodeSpan;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two lines of a paragraph that look like a table's header and delimiter row, and make no table even with the extension. */
public record FailedTable(Parse parse, Block paragraph, Span header, Span delimiters) {
    private static final Pattern ROW_OF_DASHES = Pattern.compile("(?=.*\\|)(?=.*[-–—])[-–—|:：+ \\t]++$");
    private static final Pattern PIPE = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern CELL = Pattern.compile("[ \\t]*+:?-++:?[ \\t]*+");

    /** The table whose delimiter row the line would be. It must not be the paragraph's first. */
    public static Optional<FailedTable> at(Parse parse, Block paragraph, Span line) {
        Source source = parse.source();
        if (!looksLikeDelimiterRow(source, line)) {
            return Optional.empty();
        }
        int above = source.lineOf(line.start()) - 1;
        Span header = source.restOfLine(Math.max(paragraph.span().start(), source.afterPrefixes(above)));
        FailedTable table = new FailedTable(parse, paragraph, header, line);
        boolean misfit = table.cells(header).size() != table.cells(line).size() || !table.isWellFormed();
        return misfit && source.of(header).contains("|") ? Optional.of(table) : Optional.empty();
    }

    public static boolean looksLikeDelimiterRow(Source source, Span line) {
        return "-–—|:".indexOf(source.at(line.start())) >= 0
                && source.lookingAt(ROW_OF_DASHES, line).isPresent();
    }

    /** A clause about the delimiter row. */
    public String cause() {
        return isWellFormed()
                ? "it has " + Words.count(cells(delimiters).size(), "cell") + " and the header has "
                        + cells(header).size()
                : "each of its cells must be hyphens, with at most a colon at either end";
    }

    private boolean isWellFormed() {
        return cells(delimiters).stream().allMatch(cell -> CELL.matcher(cell).matches());
    }

    public Ways ways() {
        Optional<Advice> escaped = pipesInCodeEscaped();
        return escaped.isPresent() ? Ways.evident(escaped) : refitted();
    }

    /** A pipe divides cells even inside a code span. */
    private Optional<Advice> pipesInCodeEscaped() {
        List<Edit> escapes = parse.source()
                .find(PIPE, header)
                .filter(pipe -> parse.innermost(Source.spanOf(pipe)) instanceof CodeSpan)
                .map(pipe -> Edits.insert(pipe.start(), "\\"))
                .toList();
        return escapes.isEmpty()
                ? Optional.empty()
                : table("To get a table, write \\| for each | in the header's code.", escapes);
    }

    private Optional<Advice> table(String description, List<Edit> edits) {
        return parse.trials()
                .under(Extension.TABLE.id(), header.through(delimiters), edits)
                .filter(trial -> trial.joins(Table.class, header.start(), delimiters.start()))
                .map(trial -> new Advice(description, edits));
    }

    /** The header is evidently right if no row below has more cells, and the first has as many. */
    private Ways refitted() {
        Source source = parse.source();
        int columns = cells(header).size();
        List<String> written = cells(delimiters).stream()
                .flatMap(cell -> Stream.of(cell.split("\\+", -1)))
                .toList();
        String row = IntStream.range(0, columns)
                .mapToObj(column -> mended(written.get(Math.min(column, written.size() - 1)), column < written.size()))
                .collect(Collectors.joining("|"));
        boolean fenced = columns == 1 || source.at(delimiters.start()) == '|';
        List<Edit> edits =
                List.of(new Edit(delimiters.start(), delimiters.end(), fenced ? "|" + row + "|" : row.strip()));
        List<Integer> body = IntStream.rangeClosed(
                        source.lineOf(delimiters.start()) + 1,
                        source.lineOf(paragraph.span().end()))
                .mapToObj(line ->
                        cells(source.restOfLine(source.afterPrefixes(line))).size())
                .toList();
        Optional<Advice> refitted = table(
                "To get a table of " + Words.count(columns, "column") + ", write this row as "
                        + Words.code(edits.get(0).replacement()) + ".",
                edits);
        boolean bodyAgrees = body.isEmpty()
                ? columns >= written.size()
                : body.get(0) == columns && body.stream().allMatch(cells -> cells <= columns);
        return Ways.evident(refitted).evidentOnlyIf(bodyAgrees);
    }

    private static String mended(String cell, boolean keepsAlignment) {
        String hyphens = cell.replaceAll("[–—]", "-").replace('：', ':');
        if (!CELL.matcher(hyphens).matches()) {
            String marks = hyphens.strip();
            hyphens = " " + (marks.startsWith(":") ? ":" : "") + "---" + (marks.endsWith(":") ? ":" : "") + " ";
        }
        return keepsAlignment ? hyphens : hyphens.replace(':', '-');
    }

    private List<String> cells(Span row) {
        String text = parse.source().of(row);
        int start = text.startsWith("|") ? 1 : 0;
        int end = text.length() > start && text.endsWith("|") && !text.endsWith("\\|")
                ? text.length() - 1
                : text.length();
        return List.of(PIPE.split(text.substring(start, end), -1));
    }
}
