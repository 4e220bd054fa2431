package dev.twinmark.model.readings;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.LinkParts;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** {@code title-backslash=dropped}. */
final class DroppedBackslash {
    private DroppedBackslash() {}

    static final Chapter CHAPTER = new Chapter("6.3", "title-backslash=dropped");

    static final Ref DROPPED =
            CHAPTER.rule("title.backslash.dropped", """
            Under `title-backslash=dropped`, a backslash before a line ending in a title is left out.""").is(() -> sequence(literal("\\"), ahead(EOL)));

    static final Ref CHARACTER = CHAPTER.replace(
                    LinkParts.TITLE_CHARACTER, "A character of a title, or a backslash that is left out.")
            .is(() -> firstOf(DROPPED, LinkParts.TITLE_CHARACTER.base()));
}
