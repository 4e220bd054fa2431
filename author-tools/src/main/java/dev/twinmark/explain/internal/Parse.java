package dev.twinmark.explain.internal;

import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.trace.Decision.LooseList;
import dev.twinmark.model.trace.Reliance;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One parse with its reasons, and the questions that the tools ask of it. */
public final class Parse {
    private final Source source;
    private final Options options;
    private final Document document;
    private final List<Block> leaves;
    private final Labels labels;
    private final Literals literals;
    private final Trials trials;
    private final Reasons reasons;
    private final Set<Integer> cuttingLines;
    private final Map<Span, List<LooseList>> looseness;

    /** With the reasons for everything. */
    public Parse(Source source, Options options) {
        this(source, options, parse -> Stream.of(new Span(0, source.text().length())));
    }

    /** With reasons only near {@link Oddities}, which is several times faster. */
    public static Parse tracingOddities(Source source, Options options) {
        return new Parse(source, options, parse -> new Oddities(parse).all());
    }

    private Parse(Source source, Options options, Function<Parse, Stream<Span>> traced) {
        Model model = Model.of(options);
        this.source = source;
        this.options = options;
        this.document = model.parse(source.text());
        this.leaves = Trees.leaves(document).toList();
        this.labels = new Labels(source, document);
        this.literals = new Literals(source, leaves);
        this.trials = new Trials(source, document, leaves, labels, options);
        this.reasons = new Reasons(this, model, traced.apply(this));
        this.cuttingLines = decisions(DefinitionCut.class)
                .map(cut -> source.lineOf(cut.span().start()))
                .collect(Collectors.toSet());
        this.looseness = decisions(LooseList.class).collect(Collectors.groupingBy(LooseList::list));
    }

    public Source source() {
        return source;
    }

    public Options options() {
        return options;
    }

    public Document document() {
        return document;
    }

    /** The blocks that hold no other block, in source order. */
    public List<Block> leaves() {
        return leaves;
    }

    public Literals literals() {
        return literals;
    }

    public List<Reliance> rulings() {
        return reasons.rulings;
    }

    public Trials trials() {
        return trials;
    }

    public Edits edits() {
        return new Edits(source);
    }

    public <T extends Decision> Stream<T> decisions(Class<T> kind) {
        return reasons.decisions.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** Whether the line on which the span starts cut a definition short. */
    public boolean cutsDefinition(Span span) {
        return cuttingLines.contains(source.lineOf(span.start()));
    }

    public List<LooseList> blankLinesThatLoosen(Span list) {
        return looseness.getOrDefault(list, List.of());
    }

    public Labels labels() {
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
