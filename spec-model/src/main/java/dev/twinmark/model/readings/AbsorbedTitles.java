package dev.twinmark.model.readings;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.Definitions;
import dev.twinmark.model.commonmark.LinkParts;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** {@code definition-title=absorb}. */
public final class AbsorbedTitles {
    private AbsorbedTitles() {}

    static final Chapter CHAPTER = new Chapter("4.7", "definition-title=absorb");

    public static final Ref ABSORB = CHAPTER.rule("definition.title.absorb(c)", """
            Under `definition-title=absorb`, once a definition's title has opened, each line that has the containers'
            prefixes and is not blank is title text, up to the closing delimiter. So is a lazy line. If the definition
            fails even so, the lines are read as usual.""")
            .is(c -> sequence(
                    keep(EOL), firstOf(sequence(all(c), not(LINE_END)), Paragraphs.LAZINESS.of(c)), many(SPACE)));

    static final Ref TITLE = CHAPTER.replace(Definitions.TITLE, """
            A definition's title may span the lines of the content, and those that it absorbs.""")
            .is(c -> sequence(
                    LinkParts.SPACING.of(Paragraphs.WRAP.of(c)),
                    LinkParts.TITLE.of(firstOf(Paragraphs.WRAP.of(c), ABSORB.of(c))),
                    LINE_END));
}
