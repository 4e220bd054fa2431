package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Asides.withReasons;
import static dev.twinmark.model.kit.Characters.DIGIT;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Loops.flatten;
import static dev.twinmark.model.kit.Loops.lastOf;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.zeroOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;

/** Lists. */
public final class Lists {
    private Lists() {}

    private static final Rule SAME_TYPE = rule("list.same-type", "5.3", """
            A further item belongs to the list if it has the same bullet, or the same delimiter after its number.""");

    private static Parser<ListItems.Item> furtherItem(ListMarkers.Marker first, Containers in) {
        Parser<ListMarkers.Opening> opening = SAME_TYPE.is(
                where(ListMarkers.OPENING, next -> next.marker().type() == first.type()),
                nearMiss(ListMarkers.OPENING));
        return sequence(not(UnderlinedLines.afterBlankLine(in)), FlowReasons.contested(opening, in))
                .next(next -> ListItems.item(next, in));
    }

    static final Rule TIGHTNESS = rule("list.tightness", "5.3", """
            A list is tight unless a blank line lies between two of its items, or between two blocks directly in one
            item. Blank lines that belong to a block inside an item do not count.""");

    private static boolean isTight(Span list, Siblings<ListItems.Item> items) {
        List<Excerpt> blankLines = concat(items.blankLines(), flatten(items.members(), ListItems.Item::blankLines));
        return withReasons(TIGHTNESS.holds(list, blankLines.isEmpty()), () -> FlowReasons.looseness(list, blankLines));
    }

    private static final Rule LIST = rule("list", "5.3", """
            A list is one or more items of the same type, with any number of blank lines between them. It starts at
            the number of its first item.""");

    private static final Parser<ListMarkers.Opening> FIRST_ITEM =
            LIST.is(ListMarkers.OPENING, nearMiss(sequence(ANY_COLUMNS, zeroOrMore(DIGIT), one(among("-+*.)")))));

    static final BlockKind<ListMarkers.Opening> KIND = BlockKind.of(LIST, FIRST_ITEM, Lists::items);

    private static Parser<Draft> items(ListMarkers.Opening opening, Containers in) {
        Parser<ListItems.Item> first = ListItems.item(opening, in);
        Parser<ListItems.Item> further = furtherItem(opening.marker(), in);
        return Siblings.of(first.map(List::of), further.map(List::of), in).map(items -> list(opening.marker(), items));
    }

    private static Draft list(ListMarkers.Marker first, Siblings<ListItems.Item> items) {
        Span span = first.span().through(lastOf(items.members()).span());
        boolean tight = isTight(span, items);
        return Draft.of(span, inlines -> {
            List<ListItem> children = each(items.members(), item -> item.finish(inlines));
            return new ListBlock(span, LIST.id(), first.type(), first.number().orElse(0), tight, children);
        });
    }
}
