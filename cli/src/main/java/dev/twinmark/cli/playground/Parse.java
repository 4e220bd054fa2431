package dev.twinmark.cli.playground;

import dev.twinmark.explain.ExplainedNode;
import dev.twinmark.explain.Explainer;
import dev.twinmark.explain.Explanation;
import dev.twinmark.explain.Note;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A document's HTML, from the fast parser, and its tree and the reasons for it, from the model.
 *
 * @param preview the HTML with source positions, by which the page finds a node's element
 * @param nodes the tree in source order
 * @param refusal why there is no tree, or else empty
 */
record Parse(String html, String preview, List<Row> nodes, List<Note> notes, String refusal) {
    /** A node. Its parent is given as the index of a row, or -1. */
    record Row(int parent, int depth, String kind, String detail, String rule, int start, int end, String sourcepos) {}

    static Parse of(Query query) {
        String html = query.html();
        String preview = query.fast().sourcePositions(true).build().toHtml(query.markdown());
        try {
            Explanation explanation = Explainer.of(query.options()).explain(query.markdown());
            List<Row> rows = new ArrayList<>();
            add(explanation.root(), -1, new LineMap(query.markdown()), rows);
            return new Parse(html, preview, rows, explanation.notes(), "");
        } catch (ModelLimitException e) {
            return new Parse(html, preview, List.of(), List.of(), refusal(e));
        }
    }

    static String refusal(ModelLimitException limit) {
        return "The model refuses this document: " + limit.getMessage();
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
