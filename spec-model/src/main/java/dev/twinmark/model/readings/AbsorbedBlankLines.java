package dev.twinmark.model.readings;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** {@code definition-title=absorb-blank}, which is laid over {@link AbsorbedTitles}. */
final class AbsorbedBlankLines {
    private AbsorbedBlankLines() {}

    static final Chapter CHAPTER = new Chapter("4.7", "definition-title=absorb-blank");

    static final Ref BLANK_LINE = CHAPTER.rule("definition.title.absorb-blank(c)", """
            Under `definition-title=absorb-blank`, so is a blank line that has the containers' prefixes. It gives an
            empty line.""")
            .is(c -> sequence(keep(EOL), all(c), many(SPACE), ahead(EOL)));

    static final Ref ABSORB = CHAPTER.replace(AbsorbedTitles.ABSORB, "A title that has opened absorbs blank lines too.")
            .is(c -> firstOf(AbsorbedTitles.ABSORB.base(c), BLANK_LINE.of(c)));
}
