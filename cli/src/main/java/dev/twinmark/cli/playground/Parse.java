package dev.twinmark.cli.playground;

import dev.twinmark.explain.ExplainedNode;
import dev.twinmark.explain.Explainer;
import dev.twinmark.explain.Explanation;
import dev.twinmark.explain.Note;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;

/** The model's tree of a document, as rows in source order, and the decisions behind it. */
record Parse(List<Row> nodes, List<Note> notes) {
    /** A node. Its parent is given as the index of a row, or -1. */
    record Row(int parent, int depth, String kind, String detail, String rule, int start, int end, String sourcepos) {}

    static Parse of(Query query) {
        Explanation explanation = Explainer.of(query.options()).explain(query.markdown());
        List<Row> rows = new ArrayList<>();
        add(explanation.root(), -1, new LineMap(query.markdown()), rows);
        return new Parse(rows, explanation.notes());
    }

    private static void add(ExplainedNode node, int parent, LineMap lines, List<Row> rows) {
        int index = rows.size();
        Span span = new Span(node.location().start(), node.location().end());
        rows.add(new Row(
                parent,
                parent < 0 ? 0 : rows.get(parent).depth() + 1,
                node.type(),
                node.detail(),
                node.rule().id(),
                span.start(),
                span.end(),
                lines.sourcepos(span)));
        node.children().forEach(child -> add(child, index, lines, rows));
    }
}
