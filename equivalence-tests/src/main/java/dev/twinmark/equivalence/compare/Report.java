package dev.twinmark.equivalence.compare;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.model.trace.Match;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Writes a disagreement for people. Of a long input or result it shows only the lines around the difference. */
final class Report {
    private static final int CONTEXT_LINES = 8;
    private static final int WIDEST_LINE = 300;

    private final StringBuilder text = new StringBuilder();

    private Report() {}

    static String of(Sample sample, Difference difference) {
        Report report = new Report();
        report.text
                .append("The parsers differ in: ")
                .append(difference.aspect())
                .append('\n');
        if (!sample.dialect().equals(Dialect.COMMONMARK)) {
            report.text.append("with: ").append(sample.dialect()).append('\n');
        }
        boolean tree = difference.aspect().equals("tree");
        Involved involved = involved(sample, tree ? difference.firstLine() : 0);
        report.excerpt("input", Visible.lines(sample.markdown()), involved.line, false);
        report.excerpt("model", tree ? difference.model() : visible(difference.model()), difference.firstLine(), true);
        report.excerpt("fast", tree ? difference.fast() : visible(difference.fast()), difference.firstLine(), true);
        return report.text + involved.rules;
    }

    /** The input line, from 0, where the difference lies, and the model's rules there. */
    private record Involved(int line, String rules) {}

    private static Involved involved(Sample sample, int nodeNumber) {
        Trace trace;
        try {
            trace = Twin.model(sample.dialect()).trace(sample.markdown());
        } catch (RuntimeException | StackOverflowError e) {
            return new Involved(0, "rules: unknown, as the model gave no trace\n");
        }
        List<Node> nodes = trace.document().walk().toList();
        Span span = nodes.get(Math.min(nodeNumber, nodes.size() - 1)).span();
        Stream<String> made =
                nodes.stream().filter(node -> touch(node.span(), span)).map(Node::rule);
        Stream<String> missed = trace.nearMisses().stream()
                .filter(miss -> touch(miss.span(), span))
                .map(Match::rule);
        return new Involved(
                new LineMap(sample.markdown()).line(span.start()) - 1,
                listed("rules", made) + listed("narrowly missed", missed));
    }

    private static boolean touch(Span one, Span other) {
        return one.start() <= other.end() && other.start() <= one.end();
    }

    private static String listed(String heading, Stream<String> rules) {
        String ids = rules.distinct().collect(Collectors.joining(", "));
        return ids.isEmpty() ? "" : heading + ": " + ids + "\n";
    }

    private static String visible(String result) {
        return Visible.line(result).replace("⏎", "⏎\n");
    }

    private void excerpt(String heading, String result, int focus, boolean marked) {
        List<String> lines = result.lines().toList();
        int to = Math.min(lines.size(), focus + CONTEXT_LINES + 1);
        int from = Math.min(to, Math.max(0, focus - CONTEXT_LINES));
        text.append(heading).append(from > 0 ? ", from line " + (from + 1) : "").append(":\n");
        for (int i = from; i < to; i++) {
            text.append(marked && i == focus ? "  ! " : "    ");
            text.append(StringUtils.abbreviateMiddle(lines.get(i), " … ", WIDEST_LINE))
                    .append('\n');
        }
        if (to < lines.size()) {
            text.append("    … and ").append(lines.size() - to).append(" more\n");
        }
    }
}
