package dev.twinmark.internal.patch;

import dev.twinmark.CustomBlock;
import dev.twinmark.CustomMarkup;
import dev.twinmark.Document;
import dev.twinmark.ListBlock;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.Table;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.commonmark.Fragments;
import dev.twinmark.internal.commonmark.MarkdownWriter;
import dev.twinmark.internal.walk.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes an edited tree as its source with the least changed.
 *
 * <p>No local rule can tell whether a change alters the meaning of what is round it, so the parser is asked. A {@link
 * Patch} writes the narrowest changes, the result is parsed, and every block that comes back wrong gets a wider {@link
 * Scope} for the next attempt. One attempt is usually enough, and their number is bounded, so the time is linear. The
 * last resort is the formatter.
 */
public final class SourceWriter {
    private static final NodeFactory NODES = NodeFactory.get();

    /** Enough for a fault to widen through all scopes of a few nested blocks. */
    private static final int LEAST_ATTEMPTS = 14;
    /** A small document gets as many attempts as read this many characters, up to {@link #MOST_ATTEMPTS}. */
    private static final int SPARE_CHARACTERS = 1 << 21;

    private static final int MOST_ATTEMPTS = 60;
    /** The last attempts rewrite whole blocks of the document. */
    private static final int COARSE_ATTEMPTS = 3;

    private final Original original;
    private final Options options;
    private final Document edited;
    private final String lineEnding;
    private final Keys keys = new Keys();
    private final Scopes scopes = new Scopes(keys);

    private SourceWriter(Document document, Options options) {
        this.original = new Original(document);
        this.options = options;
        this.lineEnding = original.source.lineEnding();
        Document blocks = document.flatTransform(this::asWritten);
        this.edited = (Document) withListsApart(blocks);
    }

    public static String write(Document document, Options options, Function<String, Document> parser) {
        return document.equalsIgnoringSpans(NODES.parsed(document))
                ? document.source()
                : new SourceWriter(document, options).write(parser);
    }

    /** Writes a tree afresh, and turns to the source only for what the formatter cannot spell. */
    public static void format(Document document, Options options, Output out) {
        Original original = new Original(document);
        MarkdownWriter.write(document, options, customMarkup(original, options), original::sourceOfInlines, out);
    }

    /** How a custom node is written: as a writer says, or else as it stood in the source. */
    private static Function<Node, @Nullable CustomMarkup> customMarkup(Original original, Options options) {
        return node -> {
            for (Function<Node, @Nullable CustomMarkup> writer : options.writers()) {
                CustomMarkup markup = writer.apply(node);
                if (markup != null) {
                    return markup;
                }
            }
            String source = original.sourceOf(node);
            return source == null ? null : CustomMarkup.literal(source);
        };
    }

    private String write(Function<String, Document> parser) {
        int attempts = Math.min(MOST_ATTEMPTS, LEAST_ATTEMPTS + SPARE_CHARACTERS / (original.source.text.length() + 1));
        String formatted = null;
        Document formattedTree = null;
        for (int left = attempts; left > 0 && !scopes.of(edited).reaches(Scope.BLOCK); left--) {
            Output budget = Output.scratch(edited, options);
            Edits edits = new Edits(original.source, lineEnding, budget);
            String text = new Patch(original, keys, scopes, edits, fragments(budget)).write(edited);
            Document read = parser.apply(text);
            if (read.equalsIgnoringSpans(edited)) {
                return text;
            }
            if (formattedTree == null) {
                formatted = formatted();
                formattedTree = parser.apply(formatted);
            }
            if (read.equalsIgnoringSpans(formattedTree)
                    || !scopes.widen(edited, read, formattedTree, left <= COARSE_ATTEMPTS + 1)) {
                return text;
            }
        }
        return Objects.requireNonNull(formatted);
    }

    private String formatted() {
        String text =
                fragments(Output.scratch(edited, options)).document(edited).replace("\n", lineEnding);
        return original.source.text.startsWith("\uFEFF") ? "\uFEFF" + text : text;
    }

    private Fragments fragments(Output budget) {
        return new Fragments(
                edited, options, budget, customMarkup(original, options), this::keptSource, original::sourceOfInlines);
    }

    /** What a container that is written afresh keeps of the source: the text of its leaves. */
    private @Nullable String keptSource(Node block) {
        if (block instanceof Table) {
            return scopes.reachInto(block) ? null : original.sourceOfBlock(block);
        }
        return scopes.of(block) == Scope.CHANGES ? original.sourceOfInlines(block) : null;
    }

    /** Makes the changes that the formatter would to what ordinary edits leave and Markdown cannot say. */
    private List<? extends Node> asWritten(Node node) {
        if (node instanceof Paragraph && node.childCount() == 0) {
            return List.of();
        } else if (node instanceof CustomBlock
                && original.pathTo(node).isEmpty()
                && customMarkup(original, options).apply(node) == null) {
            return node.children();
        }
        return List.of(withListsApart(node));
    }

    private static Node withListsApart(Node container) {
        List<Node> children = null;
        char previous = ' ';
        for (int i = 0; i < container.childCount(); i++) {
            if (!(container.child(i) instanceof ListBlock list)) {
                previous = ' ';
            } else if (list.marker() != previous) {
                previous = list.marker();
            } else {
                previous = Fragments.otherMarker(previous);
                children = children == null ? new ArrayList<>(container.children()) : children;
                Node[] items = list.children().toArray(new Node[0]);
                children.set(
                        i,
                        NODES.listBlock(
                                list.span().start(),
                                list.span().end(),
                                previous,
                                list.startNumber(),
                                list.tight(),
                                items));
            }
        }
        return children == null ? container : container.withChildren(children);
    }
}
