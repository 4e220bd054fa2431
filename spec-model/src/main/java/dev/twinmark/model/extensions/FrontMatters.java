package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Metadata at the top of a document. */
final class FrontMatters {
    private FrontMatters() {}

    static final Chapter CHAPTER = new Chapter("front-matter", "Front matter");

    static final Ref FRONT_MATTER = CHAPTER.rule("front-matter", """
            YAML runs from a first line of `---`, if the second is not blank, to a line of `---` or `...`. TOML runs
            from `+++` to `+++`. No marker is indented. This comes before every other rule.""")
            .is(() -> node(
                    "FrontMatter",
                    firstOf(
                            sequence(
                                    literal("---"),
                                    LINE_END,
                                    not(LINE_END),
                                    FrontMatters.THROUGH.of(firstOf(literal("---"), literal("...")))),
                            sequence(
                                    literal("+++"), node("Toml", LINE_END), FrontMatters.THROUGH.of(literal("+++"))))));

    static final Ref THROUGH = CHAPTER.helper(
                    "front-matter.through(marker)", "The lines through the first that is the marker.")
            .is(marker -> sequence(many(not(marker, LINE_END), LITERAL_LINE), marker, LINE_END));

    static final Ref FLOW = CHAPTER.replace(Blocks.FLOW, "The line after front matter counts as the document's first.")
            .is(() -> sequence(optional(FRONT_MATTER), Blocks.FLOW.base()));
}
