package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Section 6.2: emphasis and strong emphasis. */
public final class Emphasis {
    private Emphasis() {}

    static final Chapter CHAPTER = new Chapter("6.2", "Emphasis and strong emphasis");

    private static final Name R = name("r");
    private static final Name OPENER = name("opener");
    private static final Name CLOSER = name("closer");

    public static final Ref RUN = CHAPTER.helper("emphasis.run", """
            A delimiter run is all the `*`, or all the `_`, that stand together.""")
            .cites("delimiter run")
            .is(() -> sequence(
                    ahead(bind(R, firstOf(oneOrMore(literal("*")), oneOrMore(literal("_"))))),
                    node(
                            "Run",
                            optional(node("Opens", Emphasis.CAN_OPEN.of(R))),
                            optional(node("Closes", Emphasis.CAN_CLOSE.of(R))),
                            keep(R))));

    public static final Ref LEFT = CHAPTER.rule("flanking.left(run)", """
            A run is left-flanking if no whitespace follows it, and if punctuation follows it only where whitespace or
            punctuation precedes it.""")
            .cites("left-flanking delimiter run", "2.1 Unicode whitespace", "2.1 Unicode punctuation character")
            .is(run -> sequence(
                    not(run, Emphasis.BEFORE_SPACE),
                    firstOf(not(run, among(PUNCT)), Emphasis.AFTER_SPACE, Emphasis.AFTER_PUNCTUATION)));

    public static final Ref RIGHT = CHAPTER.rule("flanking.right(run)", """
            A run is right-flanking if no whitespace precedes it, and if punctuation precedes it only where whitespace
            or punctuation follows it.""")
            .cites("right-flanking delimiter run", "2.1 Unicode whitespace", "2.1 Unicode punctuation character")
            .is(run -> sequence(
                    not(Emphasis.AFTER_SPACE),
                    firstOf(
                            not(Emphasis.AFTER_PUNCTUATION),
                            ahead(run, firstOf(Emphasis.BEFORE_SPACE, among(PUNCT))))));

    public static final Ref BEFORE_SPACE = CHAPTER.helper(
                    "whitespace.follows", "Whitespace comes next, or the text ends here.")
            .cites("2.1 Unicode whitespace character")
            .is(() -> firstOf(ahead(among(WHITE)), not(ANY)));

    public static final Ref AFTER_SPACE = CHAPTER.helper(
                    "whitespace.precedes", "Whitespace comes before, or the text starts here.")
            .cites("2.1 Unicode whitespace character")
            .is(() -> firstOf(behind(among(WHITE)), not(behind(ANY))));

    public static final Ref AFTER_PUNCTUATION = CHAPTER.helper("punctuation.precedes", "Punctuation comes before.")
            .cites("2.1 Unicode punctuation character")
            .is(() -> behind(among(PUNCT)));

    public static final Ref CAN_OPEN = CHAPTER.rule("emphasis.can-open(run)", """
            A run can open if it is left-flanking. A run of `_` must also not be right-flanking, unless punctuation
            precedes it.""")
            .cites("rule 1", "rule 2", "rule 5", "rule 6", "can open emphasis", "can open strong emphasis")
            .is(run ->
                    sequence(LEFT.of(run), firstOf(not(literal("_")), not(RIGHT.of(run)), Emphasis.AFTER_PUNCTUATION)));

    public static final Ref CAN_CLOSE = CHAPTER.rule("emphasis.can-close(run)", """
            A run can close if it is right-flanking. A run of `_` must also not be left-flanking, unless punctuation
            follows it.""")
            .cites("rule 3", "rule 4", "rule 7", "rule 8", "can close emphasis", "can close strong emphasis")
            .is(run ->
                    sequence(RIGHT.of(run), firstOf(not(literal("_")), not(LEFT.of(run)), ahead(run, among(PUNCT)))));

    public static final Ref PAIRING = CHAPTER.rule("emphasis.pairing(pieces)", """
            Closers are taken from left to right. Each pairs with the nearest opener of its character that is before it
            and passes the multiple-of-three test.""")
            .cites("rule 9", "rule 10", "rule 11", "rule 12", "rule 15", "rule 16")
            .is(pieces -> pair(pieces, Emphasis.FITS.of(OPENER, CLOSER), Emphasis.SPAN.of(OPENER, CLOSER)));

    public static final Ref FITS = CHAPTER.helper("emphasis.fits(opener, closer)", """
            The test is put only if one of the two runs can both open and close.""")
            .is((opener, closer) -> firstOf(
                    test(isFalse(or(has(opener, "Closes"), has(closer, "Opens")))),
                    Emphasis.MULTIPLE_OF_THREE.of(opener, closer)));

    public static final Ref MULTIPLE_OF_THREE = CHAPTER.rule("emphasis.multiple-of-three(opener, closer)", """
            If either run can both open and close, the lengths of the two whole runs must not add up to a multiple of
            three, unless each of them is one.""")
            .cites("rule 9", "rule 10")
            .is((opener, closer) -> test(or(
                    isFalse(divisible(plus(length(opener), length(closer)), 3)), divisible(length(closer), 3))));

    public static final Ref SPAN = CHAPTER.helper("emphasis.span(opener, closer)", """
            What a pair makes. It is matched against what is left of the shorter run.""")
            .cites("rule 13", "rule 14")
            .is((opener, closer) -> firstOf(Emphasis.STRONG, Emphasis.EMPHASIS));

    public static final Ref STRONG = CHAPTER.rule("emphasis.strong", """
            If the opener and the closer both have two or more delimiters left, the two of each that are nearest the
            content make strong emphasis.""")
            .cites("rule 10", "rule 13")
            .is(() -> node("Strong", exactly(2, among("*_"))));

    public static final Ref EMPHASIS =
            CHAPTER.rule("emphasis", """
            Otherwise one delimiter of each makes emphasis. What is left of either run can pair again.""").cites("rule 9", "rule 14").is(() -> node("Emphasis", among("*_")));
}
