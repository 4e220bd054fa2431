package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.LITERAL_LINE;
import static dev.twinmark.model.flow.Lines.columns;
import static dev.twinmark.model.flow.Lines.endOf;
import static dev.twinmark.model.flow.Lines.literalOf;
import static dev.twinmark.model.flow.Lines.upToColumns;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.both;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Loops.flatten;
import static dev.twinmark.model.kit.Loops.lastOf;
import static dev.twinmark.model.kit.Rule.rule;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block.IndentedCode;
import java.util.List;
import org.jparsec.Parser;

/** Code that is marked by its indentation. */
public final class IndentedCodeBlocks {
    private IndentedCodeBlocks() {}

    private static final Rule CODE = rule("code.indented", "4.4", """
            Lines that are indented by four or more columns, and the blank lines between them, are code. Each loses
            four columns.""");

    private static final Parser<Excerpt> CODE_LINE = CODE.is(
            sequence(columns(4), not(BLANK_REST), LITERAL_LINE), nearMiss(sequence(columns(3), not(BLANK_REST))));

    private static final Parser<Excerpt> BLANK_CODE_LINE = sequence(upToColumns(4), BLANK_REST.peek(), LITERAL_LINE);

    static final BlockKind<Excerpt> KIND = BlockKind.of(CODE, CODE_LINE, IndentedCodeBlocks::rest);

    private static Parser<Draft> rest(Excerpt first, Containers in) {
        Parser<List<Excerpt>> further =
                both(in.line(BLANK_CODE_LINE).many(), in.line(CODE_LINE).times(1));
        return further.many().map(later -> code(concat(List.of(first), flatten(later, lines -> lines))));
    }

    private static Draft code(List<Excerpt> lines) {
        return Draft.of(
                new IndentedCode(lines.get(0).span().through(endOf(lastOf(lines))), CODE.id(), literalOf(lines)));
    }
}
