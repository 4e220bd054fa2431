package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Sections 6.7 and 6.8: line endings inside text. The indentation of the next line is gone before text is read. */
public final class LineBreaks {
    private LineBreaks() {}

    static final Chapter CHAPTER = new Chapter("6.7", "Line breaks");

    public static final Ref SPACES = CHAPTER.rule(
                    "break.spaces", "Two or more spaces and a line ending are a hard break.")
            .cites("hard line break")
            .is(() -> node("HardBreak", keep(atLeast(2, literal(" ")), EOL)));

    public static final Ref BACKSLASH = CHAPTER.rule(
                    "break.backslash", "A backslash and a line ending are a hard break.")
            .cites("hard line break")
            .is(() -> node("HardBreak", keep(literal("\\"), EOL)));

    public static final Ref SOFT = CHAPTER.rule("break.soft", """
            Any other line ending is a soft break. A space before it is dropped.""")
            .cites("6.8 softbreak")
            .is(() -> node("SoftBreak", many(literal(" ")), keep(EOL)));
}
