package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.AtxHeadings;
import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.commonmark.CodeSpans;
import dev.twinmark.model.commonmark.FencedCode;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Value.Name;

/** What {@code math} and {@code latex-math} share. In these rules {@code d} matches a delimiter, and {@code p} a line's prefixes. */
final class MathParts {
    private MathParts() {}

    static final Chapter CHAPTER = new Chapter("math", "What the two kinds of math share");

    private static final Name S = name("s");
    private static final Name I = name("i");

    static final Ref CHARACTER = CHAPTER.helper("math.character(allowed)", """
            A step of the search in text. It passes over a code span only if all its characters are of the given kind. A
            run of `$` is taken whole, and a backslash hides the character after it.""")
            .is(allowed -> firstOf(
                    sequence(ahead(bind(S, CodeSpans.SPAN)), exactly(length(S), allowed)),
                    sequence(
                            not(CodeSpans.SPAN),
                            firstOf(
                                    oneOrMore(literal("`")),
                                    oneOrMore(literal("$")),
                                    sequence(literal("\\"), ANY),
                                    ANY))));

    static final Ref FENCED = CHAPTER.helper("math.fenced(c, d)", """
            A block, if the search finds a closing line. The first and the last line are left out if they are blank, and
            all but the first lose the opener's indentation.""")
            .is((c, d) -> sequence(
                    ahead(MathParts.SEARCH.of(all(c), d)),
                    node(
                            "MathBlock",
                            bind(I, INDENT),
                            d,
                            firstOf(LINE_END, sequence(many(SPACE), LITERAL_LINE)),
                            all(c),
                            many(
                                    ahead(MathParts.PLAIN.of(d), EOL),
                                    optional(FencedCode.INDENTATION.of(length(I))),
                                    LITERAL_LINE,
                                    all(c)),
                            optional(
                                    not(many(SPACE), d),
                                    optional(FencedCode.INDENTATION.of(length(I))),
                                    MathParts.LAST_LINE.of(d)),
                            many(SPACE),
                            d,
                            LINE_END)));

    static final Ref LAST_LINE = CHAPTER.helper("math.last-line(d)", """
            What comes before the closing delimiter, without its trailing spacing.""")
            .is(d -> node("Line", optional(SPLIT_TAB), keep(oneOrMore(not(many(SPACE), d), MathParts.STEP))));

    static final Ref SEARCH = CHAPTER.helper("math.search(p, d)", """
            An opening line, and the lines up to the first with a delimiter. That must be a closing line, which is not
            consumed.""")
            .is((p, d) -> sequence(
                    INDENT,
                    not(literal("\\]")),
                    d,
                    MathParts.PLAIN.of(d),
                    EOL,
                    p,
                    many(not(LINE_END, p, MathParts.STOP.of(p, d)), MathParts.PLAIN.of(d), EOL, p),
                    ahead(MathParts.PLAIN.of(d), not(literal("\\[")), d, LINE_END)));

    static final Ref STOP = CHAPTER.helper("math.stop(p, d)", """
            After a blank line, the search fails at a heading, a code fence, or a `$$` alone that a line of text
            follows.""")
            .is((p, d) -> firstOf(
                    AtxHeadings.HEADING,
                    sequence(INDENT, FencedCode.OPENING),
                    sequence(many(SPACE), MathParts.BEFORE_TEXT.of(p, d))));

    static final Ref BEFORE_TEXT = CHAPTER.helper("math.before-text(p, d)", """
            A `$$` ends its line, and the next has the prefixes and is not blank.""")
            .is((p, d) -> sequence(ahead(literal("$")), d, LINE_END, p, not(LINE_END), ANY));

    static final Ref INTERRUPTS = CHAPTER.helper("math.interrupts(p, d)", """
            A block interrupts a paragraph, unless its closing line ends in text, spacing and `$$`, and a line of text
            follows.""")
            .is((p, d) -> sequence(
                    p,
                    SEARCH.of(p, d),
                    not(not(many(SPACE), d), MathParts.PLAIN.of(d), behind(SPACE), BEFORE_TEXT.of(p, d))));

    static final Ref PLAIN = CHAPTER.helper("math.plain(d)", "A line up to its first delimiter, or else its ending.")
            .is(d -> many(not(d), MathParts.STEP));

    static final Ref STEP = CHAPTER.helper("math.step", """
            A run of `$` is taken whole, and a backslash hides the character after it.""")
            .is(() -> firstOf(oneOrMore(literal("$")), sequence(literal("\\"), except(" \t\n")), except("\n")));

    /** Gives a kind of block, with these delimiters, its place among the others. */
    static void place(Chapter chapter, Ref block, Ref delimiter) {
        chapter.replace(Blocks.PRECEDENCE, "A math block comes before content.")
                .is(c -> firstOf(block.of(c), Blocks.PRECEDENCE.base(c)));
        chapter.replace(Paragraphs.CONTINUATION, "A math block may interrupt a paragraph.")
                .is(c -> sequence(not(INTERRUPTS.of(all(c), delimiter)), Paragraphs.CONTINUATION.base(c)));
        chapter.replace(Paragraphs.LAZINESS, """
            For a line that could be lazy the same test is made, with each line losing as many prefixes as it has.""")
                .is(c -> sequence(not(INTERRUPTS.of(some(c), delimiter)), Paragraphs.LAZINESS.base(c)));
    }

    /** To be laid over tables and that kind of block. */
    static Overlay withTables(String extension, Ref block) {
        Chapter chapter = new Chapter(extension, "Tables with " + extension);
        chapter.replace(Tables.ROW, "A math block ends a table.")
                .is(c -> sequence(not(all(c), block.of(c)), Tables.ROW.base(c)));
        return chapter.overlay();
    }
}
