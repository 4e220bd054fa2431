package dev.twinmark.model.content;

import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.TEXT_LINE;
import static dev.twinmark.model.kit.Asides.explained;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.lazily;
import static dev.twinmark.model.kit.Loops.again;
import static dev.twinmark.model.kit.Loops.done;
import static dev.twinmark.model.kit.Loops.loop;
import static dev.twinmark.model.kit.Rule.rule;
import static org.jparsec.Parsers.constant;

import dev.twinmark.model.extension.Tables;
import dev.twinmark.model.flow.BlockKind;
import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Continuation;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.flow.FlowReasons;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Loops;
import dev.twinmark.model.kit.Rule;
import java.util.List;
import org.jparsec.Parser;

/** Content that has been read so far, and what its next line can be. */
public record ContentLines(Content content, Containers in) {
    static final Rule NEXT_LINE = rule("content.next-line", "4.8", """
            A line that starts no other block starts content. Each later line is the first thing in this list that
            it fits, which is why `---` under text is an underline and no thematic break. A line that fits nothing
            ends the content.""");

    public static final BlockKind<Excerpt> KIND = new BlockKind<>(
            NEXT_LINE,
            TEXT_LINE,
            (firstLine, in) -> loop(Content.of(firstLine), content -> new ContentLines(content, in).nextLine()),
            options -> true);

    private Parser<Loops.Step<Content, List<Draft>>> nextLine() {
        return firstOf(
                again(absorbedTitle()),
                done(underline()),
                again(refusedUnderline()),
                done(delimiterRow()),
                again(moreText()),
                done(end()));
    }

    private Parser<Content> absorbedTitle() {
        return AbsorbedTitles.restOfTitle(content, in).map(content::plusAbsorbed);
    }

    private Parser<List<Draft>> underline() {
        return reasons().endedBy(Underlines.UNDERLINE, SetextHeadings.underlined(content, in));
    }

    private Parser<Content> refusedUnderline() {
        return SetextHeadings.refusedUnderline(content, in)
                .next(underline -> moreText().map(Content::pastUnderlining));
    }

    private Parser<List<Draft>> delimiterRow() {
        return reasons().endedBy(Tables.DELIMITER_ROW, Tables.headedByLastLine(content, in));
    }

    private Parser<Content> moreText() {
        Parser<Excerpt> line = explained(Continuation.line(in), () -> FlowReasons.notInterrupting(in));
        return NEXT_LINE.is(line, nearMiss(REST_OF_LINE)).map(content::plus);
    }

    private Parser<List<Draft>> end() {
        return reasons().interrupted(lazily(() -> constant(Paragraphs.definitionsAndParagraph(content.text(), in))));
    }

    private ContentReasons reasons() {
        return new ContentReasons(content, in);
    }
}
