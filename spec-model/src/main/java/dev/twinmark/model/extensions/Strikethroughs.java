package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.Emphasis;
import dev.twinmark.model.commonmark.Inlines;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Text between tildes. */
final class Strikethroughs {
    private Strikethroughs() {}

    static final Chapter CHAPTER = new Chapter("strikethrough", "Strikethrough");

    private static final Name R = name("r");

    static final Ref RUN = CHAPTER.rule("strikethrough.run", """
            A run of one or two `~` opens if it is left-flanking and closes if it is right-flanking. A longer run is
            text.""")
            .is(() -> sequence(
                    ahead(bind(R, between(1, 2, literal("~"))), not(literal("~"))), Strikethroughs.FLANKED.of(R)));

    static final Ref FLANKED = CHAPTER.helper(
                    "strikethrough.flanked(run)", "The run, which opens or closes as it flanks.")
            .is(run -> node(
                    "Run",
                    optional(node("Opens", Emphasis.LEFT.of(run))),
                    optional(node("Closes", Emphasis.RIGHT.of(run))),
                    keep(run)));

    static final Ref STRIKETHROUGH = CHAPTER.rule("strikethrough(opener, closer)", """
            A closer finds its opener as `*` does. If they have the same length they strike out what is between them,
            and otherwise both stay as they were.""")
            .is((opener, closer) -> sequence(
                    node("Strikethrough", oneOrMore(literal("~"))), test(equal(length(opener), length(closer)))));

    static final Ref WORD_CHARACTER = CHAPTER.helper(
                    "strikethrough.word", "A character that is neither whitespace nor punctuation.")
            .is(() -> sequence(not(among(WHITE)), not(among(PUNCT)), ANY));

    static final Ref LEFT = CHAPTER.replace(Emphasis.LEFT, """
            A run of `*`, `=` or `+` is also left-flanking before one or two `~` and a word.""")
            .is(run -> firstOf(
                    Emphasis.LEFT.base(run),
                    sequence(ahead(among("*=+")), ahead(run, between(1, 2, literal("~")), WORD_CHARACTER))));

    static final Ref RIGHT = CHAPTER.replace(Emphasis.RIGHT, """
            Such a run is also right-flanking after a word and one or two `~`.""")
            .is(run -> firstOf(
                    Emphasis.RIGHT.base(run),
                    sequence(
                            ahead(among("*=+")),
                            behind(
                                    ahead(literal("~")),
                                    behind(firstOf(
                                            WORD_CHARACTER, sequence(ahead(literal("~")), behind(WORD_CHARACTER))))))));

    static final Ref PRECEDENCE = CHAPTER.replace(Inlines.PRECEDENCE, "A run of tildes is a piece too.")
            .is(() -> firstOf(RUN, keep(oneOrMore(literal("~"))), Inlines.PRECEDENCE.base()));

    static final Ref SPAN = CHAPTER.replace(Emphasis.SPAN, "A pair may strike out.")
            .is((opener, closer) -> firstOf(Emphasis.SPAN.base(opener, closer), STRIKETHROUGH.of(opener, closer)));
}
