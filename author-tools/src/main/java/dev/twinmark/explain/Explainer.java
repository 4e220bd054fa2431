package dev.twinmark.explain;

import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * Says why a document parsed as it did. Immutable, thread-safe and cheap to make. A document that is past the model's
 * limits gives a {@link ModelLimitException}.
 */
public final class Explainer {
    private final Options options;

    private Explainer(Options options) {
        this.options = options;
    }

    public static Explainer commonMark() {
        return of(Options.COMMONMARK);
    }

    public static Explainer of(Options options) {
        return new Explainer(options);
    }

    public Explanation explain(String markdown) {
        return explain(new Source(markdown), OptionalInt.empty());
    }

    /**
     * Keeps only the nodes on one line, those around them, and the notes that concern the line.
     *
     * @throws IllegalArgumentException if the document has no such line
     */
    public Explanation explainLine(String markdown, int line) {
        Source source = new Source(markdown);
        if (line < 1 || line > source.lineCount()) {
            throw new IllegalArgumentException(
                    "there is no line " + line + ": the document has " + Words.count(source.lineCount(), "line"));
        }
        return explain(source, OptionalInt.of(line));
    }

    private Explanation explain(Source source, OptionalInt onlyLine) {
        Parse parse = new Parse(source, options);
        Predicate<Span> wanted =
                span -> onlyLine.isEmpty() || source.locate(span).touchesLine(onlyLine.getAsInt());
        Notebook notebook = new Notebook(parse, wanted);
        write(() -> new BlockNotes(parse, notebook).write());
        write(() -> new InlineNotes(parse, notebook).write());
        write(() -> new NearMissNotes(parse, notebook).write());
        write(() -> new RulingNotes(parse, notebook).write());
        return new Explanation(source, explained(parse.document(), source, notebook, wanted), notebook.all(), onlyLine);
    }

    /**
     * Notes count on what CommonMark's nodes are like: that a link starts with a bracket, say. Where a proposal makes
     * others, or does not cover a text that advice is tried on, the tree is explained without the rest of those notes.
     */
    private void write(Runnable notes) {
        try {
            notes.run();
        } catch (RuntimeException e) {
            if (options.proposals().isEmpty() || e instanceof ModelLimitException) {
                throw e;
            }
        }
    }

    private static ExplainedNode explained(Node node, Source source, Notebook notebook, Predicate<Span> wanted) {
        List<ExplainedNode> children = new ArrayList<>();
        for (Node child : node.children()) {
            if (wanted.test(child.span()) || notebook.hasNotesIn(child)) {
                children.add(explained(child, source, notebook, wanted));
            }
        }
        return new ExplainedNode(
                Words.type(node),
                NodeDetails.of(node),
                source.locate(node.span()),
                notebook.rulebook.cite(node.rule()),
                notebook.on(node),
                children);
    }
}
