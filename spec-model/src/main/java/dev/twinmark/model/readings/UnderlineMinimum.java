package dev.twinmark.model.readings;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.SetextHeadings;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Overlay;

/** {@code underline-min=N}. */
final class UnderlineMinimum {
    private UnderlineMinimum() {}

    static Overlay of(int least) {
        Chapter chapter = new Chapter("4.3", "underline-min=" + least);
        Ref longEnough = chapter.rule(
                        "setext.underline-min", "Under `underline-min=N`, a run of fewer than N is no underline.")
                .is(() -> ahead(INDENT, exactly(least, among("=-"))));
        chapter.replace(SetextHeadings.UNDERLINE, "An underline is a run that is long enough.")
                .is(() -> sequence(longEnough, SetextHeadings.UNDERLINE.base()));
        return chapter.overlay();
    }
}
