package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.INDENT;
import static dev.twinmark.model.commonmark.Lines.LINE_END;
import static dev.twinmark.model.commonmark.Lines.SPACE;
import static dev.twinmark.model.grammar.Combinators.among;
import static dev.twinmark.model.grammar.Combinators.atLeast;
import static dev.twinmark.model.grammar.Combinators.bind;
import static dev.twinmark.model.grammar.Combinators.many;
import static dev.twinmark.model.grammar.Combinators.node;
import static dev.twinmark.model.grammar.Values.name;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Section 4.1: thematic breaks. */
public final class ThematicBreaks {
    private ThematicBreaks() {}

    static final Chapter CHAPTER = new Chapter("4.1", "Thematic breaks");

    private static final Name X = name("x");

    public static final Ref BREAK = CHAPTER.rule("thematic-break", """
            Three or more of the same `-`, `_` or `*`, indented by at most three columns, with nothing else on the line
            but spaces and tabs.""")
            .cites("thematic break")
            .is(() -> node("ThematicBreak", INDENT, bind(X, among("*_-")), atLeast(2, many(SPACE), X), LINE_END));
}
