package dev.twinmark.model.readings;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.ListItems;
import dev.twinmark.model.commonmark.SetextHeadings;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** {@code setext-precedence=in-item}. */
final class InItem {
    private InItem() {}

    static final Chapter CHAPTER = new Chapter("4.3", "setext-precedence=in-item");

    static final Ref IN_ITEM = CHAPTER.rule("setext.precedence.in-item(c)", """
            Under `setext-precedence=in-item`, an underline of two or more characters also counts if all that it lacks
            is the indentation of list items.""")
            .is(c -> sequence(
                    with(ListItems.CONTINUATION, InItem.OUTDENT, all(c)),
                    UnderlinedLines.TWO_OR_MORE,
                    SetextHeadings.UNDERLINE));

    static final Ref OUTDENT = CHAPTER.helper(
                    "item.outdent(width)", "An item's indentation, or none if an underline comes first.")
            .is(width -> firstOf(exactly(width, SPACE), ahead(SetextHeadings.UNDERLINE)));

    static final Ref NOT_LAZY = CHAPTER.replace(SetextHeadings.NOT_LAZY, """
            An underline has all the containers' prefixes, or lacks only those of list items.""")
            .is(c -> firstOf(SetextHeadings.NOT_LAZY.base(c), IN_ITEM.of(c)));
}
