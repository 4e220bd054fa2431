package dev.twinmark.explain.internal;

import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.trace.Decision.LooseList;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One traced parse, and the questions that the tools ask of it. */
public final class Parse {
    private final Source source;
    private final Trace trace;
    private final Trials trials;
    private final Set<Integer> cuttingLines;
    private final Map<Span, List<LooseList>> looseness;
    private final List<String> labels;

    public Parse(Source source, Options options) {
        this.source = source;
        this.trace = Model.of(options).trace(source.text());
        this.trials = new Trials(source, trace.document(), options);
        this.cuttingLines = decisions(DefinitionCut.class)
                .map(cut -> source.lineOf(cut.span().start()))
                .collect(Collectors.toSet());
        this.looseness = decisions(LooseList.class).collect(Collectors.groupingBy(LooseList::list));
        this.labels =
                trace.document().all(Definition.class).map(Definition::label).toList();
    }

    public Source source() {
        return source;
    }

    public Trace trace() {
        return trace;
    }

    public Document document() {
        return trace.document();
    }

    public Trials trials() {
        return trials;
    }

    public Edits edits() {
        return new Edits(source);
    }

    public <T extends Decision> Stream<T> decisions(Class<T> kind) {
        return trace.decisions().stream().filter(kind::isInstance).map(kind::cast);
    }

    /** Whether the line on which the span starts cut a definition short. */
    public boolean cutsDefinition(Span span) {
        return cuttingLines.contains(source.lineOf(span.start()));
    }

    public List<LooseList> blankLinesThatLoosen(Span list) {
        return looseness.getOrDefault(list, List.of());
    }

    /** The labels of the definitions. */
    public List<String> labels() {
        return labels;
    }

    /** The nodes that contain the span, from the document inwards. */
    public List<Node> around(Span span) {
        return Trees.around(document(), span);
    }

    public Node innermost(Span span) {
        List<Node> path = around(span);
        return path.get(path.size() - 1);
    }

    /** The block that a leaf block is in. */
    public Node parentOf(Node leaf) {
        return around(leaf.span()).stream()
                .takeWhile(node -> node.getClass() != leaf.getClass())
                .reduce((outer, inner) -> inner)
                .orElse(document());
    }

    /** The innermost block that holds the character at the offset. */
    public Node leafAt(int offset) {
        return around(new Span(offset, offset + 1)).stream()
                .filter(Block.class::isInstance)
                .reduce((outer, inner) -> inner)
                .orElseThrow();
    }
}
