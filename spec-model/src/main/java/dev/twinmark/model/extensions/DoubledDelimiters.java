package dev.twinmark.model.extensions;

import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.Emphasis;
import dev.twinmark.model.commonmark.Inlines;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Value.Name;

/** {@code mark} and {@code ins}, which differ only in their character and their node. */
final class DoubledDelimiters {
    private DoubledDelimiters() {}

    private static final Name R = name("r");

    static final Chapter MARK = chapter("mark", "Marked text", "=", "Mark");
    static final Chapter INS = chapter("ins", "Inserted text", "+", "Insertion");

    private static Chapter chapter(String id, String title, String character, String kind) {
        Chapter chapter = new Chapter(id, title);
        Expr two = literal(character + character);
        Ref run = chapter.rule(
                        id + ".run",
                        "A run of two or more `" + character + "` opens and closes wherever a run of `*` would.")
                .is(() -> sequence(
                        ahead(bind(R, atLeast(2, literal(character)))),
                        node(
                                "Run",
                                optional(node("Opens", Emphasis.LEFT.of(R))),
                                optional(node("Closes", Emphasis.RIGHT.of(R))),
                                keep(R))));
        Ref fits = chapter.rule(
                        id + ".fits",
                        "Two such runs pair if each has two or more characters left, with no multiple-of-three test.")
                .is(() -> two);
        Ref span = chapter.helper(id, "A pair uses the two characters of each run that are nearest its content.")
                .is(() -> node(kind, two));
        chapter.replace(Inlines.PRECEDENCE, "Such a run is a piece too.")
                .is(() -> firstOf(run, Inlines.PRECEDENCE.base()));
        chapter.replace(Emphasis.FITS, "Such runs have their own test.")
                .is((opener, closer) ->
                        firstOf(fits, sequence(not(literal(character)), Emphasis.FITS.base(opener, closer))));
        chapter.replace(Emphasis.SPAN, "A pair may be two of them.")
                .is((opener, closer) -> firstOf(Emphasis.SPAN.base(opener, closer), span));
        return chapter;
    }
}
