package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.LITERAL_LINE;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.SPACING;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.flow.Lines.endOf;
import static dev.twinmark.model.flow.Lines.literalOf;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.IN_LINE;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.maybe;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.onlyIf;
import static dev.twinmark.model.kit.Loops.lastOf;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.between;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.runOf;
import static dev.twinmark.model.kit.Scan.through;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.string.Decoding;
import dev.twinmark.model.tree.Block.FencedCode;
import dev.twinmark.model.tree.Span;
import org.jparsec.Parser;

/** Code between fences. */
public final class FencedCodeBlocks {
    private FencedCodeBlocks() {}

    /** The line that opens a fenced block, in three parts. */
    public record Opening(Excerpt indentation, Excerpt fence, Excerpt rest) {}

    /** A fenced block's span, and its content. */
    public record Fenced(Span span, String literal) {}

    private static final Rule CLOSING = rule("fence.closing", "4.5", """
            A closing fence has the opening fence's character, at least as many times. It is indented by at most
            three columns and has only spaces and tabs after it.""");

    private static Parser<Excerpt> closing(Excerpt fence) {
        return CLOSING.is(
                sequence(UP_TO_THREE_COLUMNS, excerpt(runOf(fence.charAt(0), fence.length())))
                        .followedBy(BLANK_REST),
                nearMiss(sequence(ANY_COLUMNS, firstOf(runOf('`', 2), runOf('~', 2)))));
    }

    private static final Rule INDENTATION = rule("fence.indentation", "4.5", """
            Each line of content loses as many columns as the opening fence is indented by, or all it has if that is
            fewer.""");

    private static Parser<?> indentationOf(Opening opening) {
        int width = opening.indentation().length();
        return maybe(onlyIf(width > 0, INDENTATION.is(between(1, width, SPACING), nearMiss(REST_OF_LINE))));
    }

    private static final Rule CONTENT = rule("fence.content", "4.5", """
            Every line up to the closing fence, or else to the end of the container, is content. It cannot be lazy.""");

    public static Parser<Fenced> content(Opening opening, Parser<Excerpt> closing, Containers in) {
        Parser<Excerpt> line = CONTENT.is(
                in.line(sequence(not(closing), indentationOf(opening), LITERAL_LINE)),
                nearMiss(sequence(in.lazyPrefix(), REST_OF_LINE)));
        return sequence(line.many(), in.line(closing).asOptional(), (lines, closingFence) -> {
            Span end = closingFence.map(Excerpt::span).orElse(endOf(lines.isEmpty() ? opening.rest() : lastOf(lines)));
            return new Fenced(opening.fence().span().through(end), literalOf(lines));
        });
    }

    private static final Rule CODE = rule("code.fenced", "4.5", """
            Three or more backticks or tildes, indented by at most three columns, open a code block. The rest of the
            line, trimmed, is the info string. After backticks it may hold no backtick.""");

    private static final Parser<?> FENCE =
            firstOf(sequence(runOf('`', 3), not(through(IN_LINE, literal("`")))), runOf('~', 3));

    private static final Parser<Opening> OPENING = CODE.is(
            sequence(excerpt(UP_TO_THREE_COLUMNS), excerpt(FENCE), REST_OF_LINE, Opening::new),
            nearMiss(sequence(ANY_COLUMNS, firstOf(runOf('`', 2), runOf('~', 2)))));

    static final BlockKind<Opening> KIND = BlockKind.of(
            CODE,
            OPENING,
            (opening, in) -> content(opening, closing(opening.fence()), in).map(fenced -> code(opening, fenced)));

    private static Draft code(Opening opening, Fenced fenced) {
        String info = Decoding.decoded(opening.rest().trimmed());
        return Draft.of(new FencedCode(fenced.span(), CODE.id(), opening.fence().toString(), info, fenced.literal()));
    }
}
