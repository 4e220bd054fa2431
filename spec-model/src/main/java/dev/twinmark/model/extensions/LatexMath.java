package dev.twinmark.model.extensions;

import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.Inlines;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Math between LaTeX's delimiters. */
final class LatexMath {
    private LatexMath() {}

    static final Chapter CHAPTER = new Chapter("latex-math", "LaTeX math");

    static final Ref INLINE = CHAPTER.rule("latex.inline", """
            `\\(` opens math, which the next `\\)` closes unless another `\\(` comes first.""")
            .is(() -> node("InlineMath", LatexMath.BETWEEN.of(literal("\\("), literal("\\)"))));

    static final Ref DISPLAY = CHAPTER.rule("latex.display", "Likewise `\\[` and `\\]` make display math.")
            .is(() -> node("DisplayMath", LatexMath.BETWEEN.of(literal("\\["), literal("\\]"))));

    static final Ref BETWEEN = CHAPTER.helper("latex.between(open, close)", """
            The content is more than spacing and line endings. No code span in it holds a backslash.""")
            .is((open, close) -> sequence(
                    open,
                    not(many(among(" \t\n")), close),
                    keep(many(not(firstOf(open, close)), MathParts.CHARACTER.of(except("\\")))),
                    close));

    static final Ref BRACKET =
            CHAPTER.helper("latex.bracket", "A delimiter of a block.").is(() -> sequence(literal("\\"), among("[]")));

    static final Ref BLOCK = CHAPTER.rule("latex.block(c)", """
            A line that starts with `\\[` and has no other delimiter opens a block, if the next line that has one ends
            with `\\]`.""").is(c -> MathParts.FENCED.of(c, BRACKET));

    static final Ref PIECE = CHAPTER.replace(Inlines.PRECEDENCE, "Math comes before an escape.")
            .is(() -> firstOf(INLINE, DISPLAY, Inlines.PRECEDENCE.base()));

    static {
        MathParts.place(CHAPTER, BLOCK, BRACKET);
    }
}
