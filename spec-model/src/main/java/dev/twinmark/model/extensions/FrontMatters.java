package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.LINE_END;
import static dev.twinmark.model.commonmark.Lines.LITERAL_LINE;
import static dev.twinmark.model.grammar.Combinators.firstOf;
import static dev.twinmark.model.grammar.Combinators.literal;
import static dev.twinmark.model.grammar.Combinators.many;
import static dev.twinmark.model.grammar.Combinators.node;
import static dev.twinmark.model.grammar.Combinators.not;
import static dev.twinmark.model.grammar.Combinators.optional;
import static dev.twinmark.model.grammar.Combinators.sequence;

import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Metadata at the top of a document. */
final class FrontMatters {
    private FrontMatters() {}

    static final Chapter CHAPTER = new Chapter("front-matter", "Front matter");

    static final Ref FRONT_MATTER = CHAPTER.rule("front-matter", """
            If the first line is `---` and a later one is `---` or `...`, neither of them indented, the lines between
            are front matter. This comes before every other rule.""")
            .is(() -> node(
                    "FrontMatter",
                    literal("---"),
                    LINE_END,
                    many(not(FrontMatters.CLOSING), LITERAL_LINE),
                    FrontMatters.CLOSING));

    static final Ref CLOSING = CHAPTER.helper("front-matter.closing", "The line that ends it.")
            .is(() -> sequence(firstOf(literal("---"), literal("...")), LINE_END));

    static final Ref FLOW = CHAPTER.replace(Blocks.FLOW, "The line after front matter counts as the document's first.")
            .is(() -> sequence(optional(FRONT_MATTER), Blocks.FLOW.base()));
}
