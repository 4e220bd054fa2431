package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.LITERAL_LINE;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.flow.Lines.endOf;
import static dev.twinmark.model.flow.Lines.literalOf;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.IN_LINE;
import static dev.twinmark.model.kit.Combinators.both;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Loops.lastOf;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.through;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block.HtmlBlock;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;

/** Lines of raw HTML. */
public final class HtmlBlocks {
    private HtmlBlocks() {}

    private static final Rule END_MARKER = rule("html.end-marker", "4.6", """
            Under conditions 1 to 5, a block runs through the first line that holds its end marker, which may be its
            first line, or else to the end of its container.""");

    private static Parser<List<Excerpt>> linesThrough(Parser<?> marker, Containers in) {
        Parser<Excerpt> last = END_MARKER.is(
                sequence(through(IN_LINE, marker).peek(), LITERAL_LINE), nearMiss(through(IN_LINE, literal(">"))));
        Parser<List<Excerpt>> others = sequence(not(last), LITERAL_LINE).sepBy1(in.prefix());
        return firstOf(last.map(List::of), both(others, in.line(last).times(0, 1)));
    }

    private static final Rule BLOCK = rule("html.block", "4.6", """
            A line that is indented by at most three columns and meets a start condition opens an HTML block. Its
            lines are kept as they are, with their indentation.""");

    private static final Parser<HtmlConditions.Ending> OPENING = BLOCK.is(
            sequence(UP_TO_THREE_COLUMNS, firstOf(HtmlConditions.ONE_TO_SIX, HtmlConditions.SEVEN)),
            nearMiss(sequence(ANY_COLUMNS, literal("<"))));

    static final BlockKind<HtmlConditions.Ending> KIND = BlockKind.of(BLOCK, OPENING.peek(), HtmlBlocks::lines);

    private static Parser<Draft> lines(HtmlConditions.Ending ending, Containers in) {
        Parser<List<Excerpt>> upToBlankLine =
                sequence(not(BLANK_REST), LITERAL_LINE).sepBy1(in.prefix());
        return ending.marker()
                .map(marker -> linesThrough(marker, in))
                .orElse(upToBlankLine)
                .map(HtmlBlocks::block);
    }

    private static Draft block(List<Excerpt> lines) {
        Span span = lines.get(0).trimmed().span().through(endOf(lastOf(lines)));
        return Draft.of(new HtmlBlock(span, BLOCK.id(), literalOf(lines)));
    }
}
