package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.flow.Lines.upToColumns;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.nested;
import static dev.twinmark.model.kit.Loops.lastOf;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.extension.Alerts;
import dev.twinmark.model.kit.Asides;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block.BlockQuote;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;

/** Block quotes. */
public final class BlockQuotes {
    private BlockQuotes() {}

    private static final Rule MARKER_RULE = rule("quote.marker", "5.1", """
            A `>`, indented by at most three columns. It takes one column of the spacing after it, if there is any.""");

    private static final Asides.Lookalike INDENTED_TOO_FAR = nearMiss(sequence(ANY_COLUMNS, literal(">")));

    private static final Parser<Excerpt> MARKER =
            MARKER_RULE.is(excerpt(literal(">")).between(UP_TO_THREE_COLUMNS, upToColumns(1)), INDENTED_TOO_FAR);

    private static final Rule QUOTE = rule("quote", "5.1", """
            Consecutive lines with a quote marker are a block quote, which holds the blocks that they make without
            it. Lines with only a marker belong to it, even at its end.""");

    static final BlockKind<Excerpt> KIND = BlockKind.of(QUOTE, QUOTE.is(MARKER, INDENTED_TOO_FAR), BlockQuotes::rest);

    private static Parser<Draft> rest(Excerpt marker, Containers in) {
        Parser<List<Draft>> inside = nested(() -> Blocks.anyBlocks(in.plus(MARKER)));
        Parser<List<Excerpt>> bareMarkers =
                in.line(MARKER.followedBy(BLANK_REST)).many();
        return sequence(
                inside, bareMarkers, (blocks, trailing) -> quote(spanOf(marker.span(), blocks, trailing), blocks, in));
    }

    private static Span spanOf(Span marker, List<Draft> blocks, List<Excerpt> trailing) {
        return trailing.isEmpty()
                ? Draft.spanOf(marker, blocks)
                : marker.through(lastOf(trailing).span());
    }

    private static Draft quote(Span span, List<Draft> blocks, Containers in) {
        Draft quote = Draft.of(span, inlines -> new BlockQuote(span, QUOTE.id(), Draft.finishAll(blocks, inlines)));
        return Alerts.alert(span, blocks, in.options()).orElse(quote);
    }
}
