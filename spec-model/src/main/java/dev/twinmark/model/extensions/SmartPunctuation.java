package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.Emphasis;
import dev.twinmark.model.commonmark.Inlines;
import dev.twinmark.model.commonmark.RawHtml;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Typographic quotes, dashes and ellipses. */
final class SmartPunctuation {
    private SmartPunctuation() {}

    static final Chapter CHAPTER = new Chapter("smart", "Smart punctuation");

    private static final Name N = name("n");
    private static final Name X = name("x");
    private static final Name Q = name("q");

    static final Ref ELLIPSIS = CHAPTER.rule("smart.ellipsis", "Three periods are an ellipsis.")
            .is(() -> sequence(literal("..."), emit("…")));

    static final Ref DASHES = CHAPTER.rule("smart.dashes", """
            Two or more hyphens are em dashes if their number is a multiple of three, en dashes if it is even, and
            otherwise as many em dashes as possible and then one or two en dashes.""")
            .is(() -> sequence(
                    ahead(bind(N, atLeast(2, literal("-")))),
                    firstOf(
                            sequence(test(divisible(length(N), 3)), oneOrMore(literal("---"), emit("—"))),
                            sequence(
                                    many(
                                            test(isFalse(divisible(length(N), 2))),
                                            ahead(literal("-----")),
                                            literal("---"),
                                            emit("—")),
                                    oneOrMore(literal("--"), emit("–"))))));

    static final Ref OPENING = CHAPTER.rule("smart.opening-quote(quote)", """
            A quote can open if it is left-flanking, not after `]` or `)`, and either not right-flanking or after `(` or
            `[`. It can close if it is right-flanking.""")
            .is(quote -> sequence(
                    Emphasis.LEFT.of(quote),
                    not(behind(among("])"))),
                    firstOf(not(Emphasis.RIGHT.of(quote)), behind(among("([")))));

    static final Ref QUOTE = CHAPTER.helper("smart.quote", """
            Each quote is a run of its own. If it finds no partner, `'` is an apostrophe, and `"` closes if it can and
            otherwise opens.""")
            .is(() -> sequence(
                    ahead(bind(Q, among("'\""))),
                    node(
                            "Run",
                            optional(node("Opens", OPENING.of(Q))),
                            optional(node("Closes", Emphasis.RIGHT.of(Q))),
                            firstOf(
                                    sequence(literal("'"), emit("’")),
                                    sequence(Emphasis.RIGHT.of(Q), Q, emit("”")),
                                    sequence(Q, emit("“"))))));

    static final Ref QUOTES = CHAPTER.rule("smart.quotes", """
            Quotes pair as emphasis does, but leave the delimiters between them alone.""")
            .is(() -> firstOf(
                    sequence(literal("'"), emit("‘"), emit("’")), sequence(literal("\""), emit("“"), emit("”"))));

    static final Ref AFTER_MARKUP = CHAPTER.rule(
                    "smart.after-markup", "A `'` cannot open directly after markup that has just ended.")
            .is(() -> sequence(
                    firstOf(SmartPunctuation.SPAN_ENDS, SmartPunctuation.RUNS_END),
                    ahead(literal("'")),
                    without(OPENING, QUOTE)));

    static final Ref SPAN_ENDS = CHAPTER.helper(
                    "smart.span", "A closing tag, a code span, math, or an autolink in angle brackets.")
            .is(() -> firstOf(
                    sequence(ahead(literal("</")), RawHtml.INLINE),
                    sequence(
                            ahead(among("`$\\<")),
                            bind(X, Inlines.PRECEDENCE.base()),
                            test(or(
                                    or(has(X, "CodeSpan"), has(X, "Autolink")),
                                    or(has(X, "InlineMath"), has(X, "DisplayMath")))))));

    static final Ref RUNS_END = CHAPTER.helper("smart.runs", "Delimiter runs, after a word or a sign that ends one.")
            .is(() -> sequence(
                    ahead(among("*_~=+")),
                    behind(firstOf(among("!#$%).?]`"), sequence(not(among(WHITE)), not(among(PUNCT))))),
                    oneOrMore(ahead(among("*_~=+")), bind(X, Inlines.PRECEDENCE.base()), test(has(X, "Run")))));

    static final Ref PIECE = CHAPTER.replace(Inlines.PRECEDENCE, "Periods, hyphens and quotes are pieces too.")
            .is(() -> firstOf(ELLIPSIS, DASHES, QUOTE, AFTER_MARKUP, Inlines.PRECEDENCE.base()));

    static final Ref SPAN = CHAPTER.replace(Emphasis.SPAN, "A pair may be quotes.")
            .is((opener, closer) -> firstOf(Emphasis.SPAN.base(opener, closer), QUOTES));
}
