package dev.twinmark.model.extension;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.flow.BlockKind;
import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.flow.FencedCodeBlocks;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.tree.Block.MathBlock;
import org.jparsec.Parser;

/** Math between two lines of dollar signs. */
public final class MathBlocks {
    private MathBlocks() {}

    private static final Rule BLOCK = rule("math.block", "math", """
            A line of exactly `$$` opens a block that is read as fenced code is, up to the next such line. It cannot
            interrupt a paragraph.""");

    private static final Parser<Excerpt> FENCE = excerpt(literal("$$")).followedBy(BLANK_REST.peek());

    private static final Parser<FencedCodeBlocks.Opening> LINE = BLOCK.is(
            sequence(excerpt(UP_TO_THREE_COLUMNS), FENCE, REST_OF_LINE, FencedCodeBlocks.Opening::new),
            nearMiss(sequence(ANY_COLUMNS, literal("$$"))));

    public static final BlockKind<FencedCodeBlocks.Opening> KIND =
            BlockKind.of(BLOCK, LINE, MathBlocks::rest).onlyWith(Extension.MATH);

    private static Parser<Draft> rest(FencedCodeBlocks.Opening opening, Containers in) {
        return FencedCodeBlocks.content(opening, LINE.map(FencedCodeBlocks.Opening::fence), in)
                .map(fenced -> Draft.of(new MathBlock(fenced.span(), BLOCK.id(), fenced.literal())));
    }
}
