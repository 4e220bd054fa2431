package dev.twinmark.model.commonmark;

import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Section 5.3: lists. */
public final class Lists {
    private Lists() {}

    static final Chapter CHAPTER = new Chapter("5.3", "Lists");

    private static final Name M = name("m");
    private static final Name ITEMS = name("items");

    public static final Ref LIST = CHAPTER.rule("list(c)", """
            A list is one or more items of the same type, with any number of blank lines between them. It starts at the
            number of its first item.""")
            .cites("list", "ordered list", "bullet list", "start number")
            .is(c -> sequence(
                    ahead(bind(M, ListItems.START)),
                    node(
                            "List",
                            bind(
                                    ITEMS,
                                    ListItems.ITEM.of(c),
                                    many(Blocks.GAP.of(c), all(c), Lists.SAME_TYPE.of(kept(M)), ListItems.ITEM.of(c))),
                            optional(Lists.TIGHTNESS.of(ITEMS)))));

    public static final Ref SAME_TYPE = CHAPTER.rule("list.same-type(type)", """
            A further item belongs to the list if it has the same bullet, or the same delimiter after its number, unless
            the line is a thematic break.""")
            .cites("of the same type", "5.2 rule 1")
            .is(type ->
                    sequence(ahead(bind(M, ListItems.START)), test(equal(kept(M), type)), not(ThematicBreaks.BREAK)));

    public static final Ref TIGHTNESS = CHAPTER.rule("list.tightness(items)", """
            A list is tight unless a blank line lies between two of its items, or between two blocks directly in one
            item. Blank lines that belong to a block inside an item do not count.""")
            .cites("loose", "tight")
            .is(items -> node("Tight", test(equal(plus(count(items, "Gap"), count(items, "Item", "Gap")), number(0)))));
}
