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
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block.BlockQuote;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;

/** Block quotes. */
public final class BlockQuotes {
    private BlockQuotes() {}

    /** Gives the span of the {@code >}. */
    private static final Parser<Span> MARKER = rule("quote.marker", "5.1", """
            A `>`, indented by at most three columns. It takes one column of the spacing after it, if there is any.""")
            .is(
                    excerpt(literal(">"))
                            .between(UP_TO_THREE_COLUMNS, upToColumns(1))
                            .map(Excerpt::span),
                    nearMiss(sequence(ANY_COLUMNS, literal(">"))));

    private static final Rule QUOTE = rule("quote", "5.1", """
            Consecutive lines with a quote marker are a block quote, which holds the blocks that they make without
            it. Lines with only a marker belong to it, even at its end.""");

    static final BlockKind<Span> KIND = BlockKind.of(
            QUOTE,
            QUOTE.is(MARKER, nearMiss(sequence(ANY_COLUMNS, literal(">")))),
            (marker, in) -> sequence(
                    nested(() -> Blocks.anyBlocks(in.plus(new Containers.Container(MARKER, false)))),
                    in.line(MARKER.followedBy(BLANK_REST)).many(),
                    (blocks, trailing) -> quote(
                            trailing.isEmpty() ? Draft.spanOf(marker, blocks) : marker.through(lastOf(trailing)),
                            blocks,
                            in)));

    private static Draft quote(Span span, List<Draft> blocks, Containers in) {
        return Alerts.alert(span, blocks, in.options())
                .orElse(Draft.of(span, inlines -> new BlockQuote(span, QUOTE.id(), Draft.finishAll(blocks, inlines))));
    }
}
