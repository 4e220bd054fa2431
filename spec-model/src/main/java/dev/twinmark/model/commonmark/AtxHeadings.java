package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Section 4.2: ATX headings. */
public final class AtxHeadings {
    private AtxHeadings() {}

    static final Chapter CHAPTER = new Chapter("4.2", "ATX headings");

    private static final Name OPENING = name("opening");

    public static final Ref HEADING = CHAPTER.rule("atx.heading", """
            One to six `#`, indented by at most three columns, then a space, a tab or the end of the line. The rest of
            the line, trimmed, is the text.""")
            .cites("ATX heading")
            .is(() -> node(
                    "AtxHeading",
                    INDENT,
                    bind(OPENING, between(1, 6, literal("#"))),
                    node("Level", emit(length(OPENING))),
                    optional(not(AtxHeadings.CLOSING), oneOrMore(SPACE), AtxHeadings.TEXT),
                    firstOf(AtxHeadings.CLOSING, LINE_END)));

    public static final Ref TEXT = CHAPTER.helper("atx.text", "The heading's words, up to a closing run.")
            .is(() -> keep(WORD, many(not(AtxHeadings.CLOSING), oneOrMore(SPACE), WORD)));

    public static final Ref CLOSING = CHAPTER.rule("atx.closing", """
            A run of `#` at the end of the line, after a space or tab, is not part of the heading's text.""")
            .cites("ATX heading")
            .is(() -> sequence(oneOrMore(SPACE), oneOrMore(literal("#")), LINE_END));
}
