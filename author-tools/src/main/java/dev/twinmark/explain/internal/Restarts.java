package dev.twinmark.explain.internal;

import dev.twinmark.model.options.Readings;
import dev.twinmark.model.tree.Block.Alert;
import dev.twinmark.model.tree.Block.BlockQuote;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.IndentedCode;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Block.Table;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The lines from which the rest of a document can be parsed without what comes before. They are the lines that start a
 * block. Block quotes open again by themselves; list items need their markers, which a few stand-in lines supply.
 */
final class Restarts {
    private final Source source;
    /** For the start of each such line, the stand-in lines. */
    private final NavigableMap<Integer, String> openers = new TreeMap<>();

    /** Under these readings a line that comes first can be read otherwise, as can one that follows a blank line. */
    private final boolean onlyAfterBlankLines;

    Restarts(Source source, Document document, Readings readings) {
        this.source = source;
        this.onlyAfterBlankLines = readings.setextPrecedence() == Readings.SetextPrecedence.NUMBERED
                || readings.setextPrecedence() == Readings.SetextPrecedence.ANY;
        collect(document, "", "");
    }

    /**
     * @param earlier the stand-ins for the items that were opened on lines above the container's first
     * @param own the stand-in for the items that are opened on its first line, up to and including itself
     */
    private void collect(Node container, String earlier, String own) {
        Node previous = container;
        for (Node block : container.children()) {
            boolean sameLine = lineOf(block) == lineOf(container);
            String above = sameLine ? earlier : earlier + own;
            int line = lineOf(block);
            if (!sameLine && source.isBlank(line - 1)) {
                openers.putIfAbsent(source.line(line).start(), above + source.of(source.line(line - 1)) + "\n");
            } else if (!sameLine && !onlyAfterBlankLines && !goesOnFrom(previous, block, container)) {
                openers.putIfAbsent(source.line(line).start(), above);
            }
            if (block instanceof BlockQuote || block instanceof Alert || block instanceof ListBlock) {
                collect(block, above, sameLine ? own : "");
            } else if (block instanceof ListItem item && hasPlainStart(item)) {
                collect(item, above, standIn(item));
            }
            previous = block;
        }
    }

    /** Whether the two blocks may have been cut from one run of paragraph lines. */
    private boolean goesOnFrom(Node previous, Node block, Node container) {
        boolean isContent = block instanceof Paragraph
                || block instanceof Heading
                || block instanceof Table
                || block instanceof Definition;
        boolean plainDefinition = container instanceof Document
                && block instanceof Definition
                && block.span().start() == source.line(lineOf(block)).start();
        return isContent && !plainDefinition && (previous instanceof Definition || previous instanceof Paragraph);
    }

    /** Whether the item's first block shows how wide the item is. */
    private boolean hasPlainStart(ListItem item) {
        return !item.children().isEmpty()
                && lineOf(item.children().get(0)) == lineOf(item)
                && !(item.children().get(0) instanceof IndentedCode);
    }

    /** The item's line with an empty heading for its content, after which anything may follow. */
    private String standIn(ListItem item) {
        return source.of(new Span(
                        source.line(lineOf(item)).start(),
                        item.children().get(0).span().start())) + "#\n";
    }

    private int lineOf(Node node) {
        return source.lineOf(node.span().start());
    }

    /** The whole lines of the place, with one block before them and one after. */
    Span around(Span place) {
        return new Span(before(before(place.start() + 1)), after(after(place.end())));
    }

    /** The lines to put before a passage, so that it is inside the containers that it was in. */
    String openersOf(Span passage) {
        return openers.getOrDefault(passage.start(), "");
    }

    private int before(int offset) {
        return Objects.requireNonNullElse(openers.lowerKey(offset), 0);
    }

    private int after(int offset) {
        return Objects.requireNonNullElse(
                openers.higherKey(offset), source.text().length());
    }
}
