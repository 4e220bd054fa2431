package dev.twinmark.cli.playground;

import dev.twinmark.explain.ExplainedNode;
import dev.twinmark.explain.Explainer;
import dev.twinmark.explain.Explanation;
import dev.twinmark.explain.Note;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The model's tree of a document, as rows in source order, the decisions behind it, and each node's rule in words. */
record Parse(List<Row> nodes, List<Note> notes, Map<String, String> statements) {
    /** A node. Its parent is given as the index of a row, or -1. */
    record Row(int parent, int depth, String kind, String detail, String rule, int start, int end, String sourcepos) {}

    static Parse of(Query query) {
        Explanation explanation = Explainer.of(query.options()).explain(query.markdown());
        Parse parse = new Parse(new ArrayList<>(), explanation.notes(), new TreeMap<>());
        parse.add(explanation.root(), -1, new LineMap(query.markdown()));
        return parse;
    }

    private void add(ExplainedNode node, int parent, LineMap lines) {
        statements.put(node.rule().id(), node.rule().statement());
        int index = nodes.size();
        Span span = new Span(node.location().start(), node.location().end());
        nodes.add(new Row(
                parent,
                parent < 0 ? 0 : nodes.get(parent).depth() + 1,
                node.type(),
                node.detail(),
                node.rule().id(),
                span.start(),
                span.end(),
                lines.sourcepos(span)));
        node.children().forEach(child -> add(child, index, lines));
    }
}
