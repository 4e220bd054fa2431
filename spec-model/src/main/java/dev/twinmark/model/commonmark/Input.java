package dev.twinmark.model.commonmark;

import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Sections 2.1 and 2.3: the first pass, from the source to the characters that the other passes read. */
public final class Input {
    private Input() {}

    static final Chapter CHAPTER = new Chapter("2.1", "Input");

    public static final Ref INPUT = CHAPTER.helper("input", """
            The first pass keeps the characters of the source, except for three kinds.""")
            .cites("character")
            .is(() -> sequence(
                    optional(Input.BOM),
                    many(firstOf(Input.LINE_ENDING, Input.NUL, keep(oneOrMore(except("\r" + Input.INSECURE)))))));

    public static final Ref BOM = CHAPTER.rule("input.bom", "One U+FEFF at the very start is dropped.")
            .is(() -> literal("\uFEFF"));

    public static final Ref LINE_ENDING = CHAPTER.rule("input.line-ending", """
            CR and CRLF are line endings just as LF is, and become LF. No other character ends a line, but the end of
            the input does.""")
            .cites("line ending")
            .is(() -> sequence(literal("\r"), optional(literal("\n")), emit("\n")));

    private static final String INSECURE = "\0" + Character.MIN_SURROGATE + "-" + Character.MAX_SURROGATE;

    public static final Ref NUL =
            CHAPTER.rule("input.nul", """
            U+0000 becomes U+FFFD, and so does half of a surrogate pair.""").cites("2.3").is(() -> sequence(among(INSECURE), emit("\uFFFD")));
}
