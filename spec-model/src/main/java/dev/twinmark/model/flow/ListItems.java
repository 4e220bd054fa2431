package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.SPACING;
import static dev.twinmark.model.flow.Lines.columns;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.nested;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.content.Paragraphs;
import dev.twinmark.model.extension.TaskLists;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.Task;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;

/** What a list item holds. */
public final class ListItems {
    private ListItems() {}

    record Item(Span span, Paragraphs.Marked<Task> content, List<Excerpt> blankLines) {
        ListItem finish(Draft.Inlines inlines) {
            return new ListItem(
                    span, ListMarkers.ITEM.id(), content.marker(), Draft.finishAll(content.blocks(), inlines));
        }
    }

    private static final Rule CONTINUATION = rule("item.continuation", "5.2", """
            A later line stays in an item if it is indented by the item's width, which it loses. A blank line stays
            in it however short it is.""");

    public static Parser<?> indentedBy(int width) {
        return CONTINUATION.is(
                firstOf(columns(width), sequence(ANY_COLUMNS, literal("\n").peek())), nearMiss(oneOrMore(SPACING)));
    }

    private static final Rule BLANK_START = rule("item.blank-start", "5.2", """
            An item may begin with one blank line, the rest of its marker's line. If a second follows, the item is
            empty.""");

    private static Parser<Siblings<Draft>> blocksOfItem(Containers inside) {
        Parser<Siblings<Draft>> blocks = Blocks.blocks(inside);
        Parser<Siblings<Draft>> onNextLine = BLANK_START.is(inside.line(blocks), nearMiss(inside.line(BLANK_REST)));
        return firstOf(sequence(BLANK_REST, onNextLine.optional(Siblings.none())), blocks);
    }

    static Parser<Item> item(ListMarkers.Opening opening, Containers in) {
        return nested(() -> blocksOfItem(in.plusItem(indentedBy(opening.width()))))
                .map(blocks -> new Item(
                        Draft.spanOf(opening.marker().span(), blocks.members()),
                        TaskLists.marked(blocks.members(), in.options()),
                        blocks.blankLines()));
    }
}
