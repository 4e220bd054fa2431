package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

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
