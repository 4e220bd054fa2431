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
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.extension.Tables;
import dev.twinmark.model.flow.BlockKind;
import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Continuation;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.flow.FlowReasons;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import java.util.List;
import org.jparsec.Parser;

/** How far content runs. */
public final class ContentLines {
    private ContentLines() {}

    static final Rule NEXT_LINE = rule("content.next-line", "4.8", """
            A line that starts no other block starts content. Each later line is the first of these that it fits: an
            underline, which is why `---` under text is no thematic break; a table's delimiter row; more content.
            Any other line ends the content.""");

    public static final BlockKind<Excerpt> KIND =
            new BlockKind<>(NEXT_LINE, TEXT_LINE, ContentLines::content, options -> true);

    private static Parser<List<Draft>> content(Excerpt firstLine, Containers in) {
        Parser<Excerpt> more = explained(Continuation.line(in), () -> FlowReasons.notInterrupting(in));
        return loop(
                Content.of(firstLine),
                content -> firstOf(
                        again(AbsorbedTitles.restOfTitle(content, in).map(content::plus)),
                        done(ContentReasons.ending(
                                SetextHeadings.underlined(content, in), Underlines.UNDERLINE, content, in)),
                        again(sequence(SetextHeadings.refusedUnderline(content, in), more)
                                .map(line -> content.plus(List.of(line)).pastUnderlining())),
                        done(ContentReasons.ending(
                                Tables.headedByLastLine(content, in), Tables.DELIMITER_ROW, content, in)),
                        again(NEXT_LINE.is(more, nearMiss(REST_OF_LINE)).map(line -> content.plus(List.of(line)))),
                        done(ContentReasons.interrupted(
                                lazily(() -> constant(Paragraphs.definitionsAndParagraph(content.text(), in))),
                                content,
                                in))));
    }
}
