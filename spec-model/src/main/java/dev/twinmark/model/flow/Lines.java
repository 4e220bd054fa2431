package dev.twinmark.model.flow;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.IN_LINE;
import static dev.twinmark.model.kit.Characters.SPACE_OR_TAB;
import static dev.twinmark.model.kit.Characters.SPACE_TAB_OR_LINE_ENDING;
import static dev.twinmark.model.kit.Characters.WHITESPACE;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.between;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static dev.twinmark.model.kit.Scan.runOf;
import static dev.twinmark.model.kit.Scan.zeroOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Cells;
import dev.twinmark.model.kit.CharClass;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;

/**
 * The parts of a line. Every line ends in LF, and one cell of spacing is one column. A block's parser starts after the
 * containers' prefixes on its first line, and ends after the LF of its last.
 */
public final class Lines {
    private Lines() {}

    public static final CharClass SPACING = SPACE_OR_TAB.or(String.valueOf(Cells.FILLER));

    public static final Parser<?> ANY_COLUMNS = zeroOrMore(SPACING);

    public static final Parser<?> UP_TO_THREE_COLUMNS = upToColumns(3);

    public static final Parser<?> BLANK_REST = sequence(ANY_COLUMNS, literal("\n"));

    /** Consumes nothing, and matches before a space, a tab or the end of the line. */
    public static final Parser<?> AT_WORD_END = before(SPACE_TAB_OR_LINE_ENDING);

    /** The rest of the line with its line ending, and each tab as one character again. */
    public static final Parser<Excerpt> REST_OF_LINE =
            excerpt(sequence(zeroOrMore(IN_LINE), literal("\n"))).map(cells -> cells.without(Cells.FILLER));

    /** The rest of the line without its indentation. */
    public static final Parser<Excerpt> TEXT_LINE = sequence(ANY_COLUMNS, REST_OF_LINE);

    public static final Parser<Excerpt> NON_BLANK_LINE = sequence(not(BLANK_REST), TEXT_LINE);

    public static Parser<?> columns(int count) {
        return between(count, count, SPACING);
    }

    public static Parser<?> upToColumns(int count) {
        return between(0, count, SPACING);
    }

    /** The place just before a line's ending. */
    public static Span endOf(Excerpt line) {
        return line.last(1).span().atStart();
    }

    /** The lines as one string. */
    public static String literalOf(List<Excerpt> lines) {
        return String.join("", lines);
    }

    public static final Rule BLANK = rule("line.blank", "4.9", "A blank line holds nothing but spaces and tabs.");

    /** Gives the line without its ending. */
    public static final Parser<Excerpt> BLANK_LINE = BLANK.is(
            excerpt(ANY_COLUMNS).followedBy(literal("\n")), nearMiss(sequence(not(END), oneOrMore(WHITESPACE))));

    private static final Rule SPLIT_TAB_RULE = rule("line.split-tab", "2.2", """
            In indentation a tab reaches to the next multiple of four columns. If structure takes only some of its
            columns, the others are spaces.""");

    private static final Parser<Excerpt> SPLIT_TAB = SPLIT_TAB_RULE.is(
            excerpt(runOf(Cells.FILLER)).map(cells -> cells.replacedBy(" ".repeat(cells.length()))),
            nearMiss(literal("\t")));

    /** The rest of the line as the content of code or HTML. */
    public static final Parser<Excerpt> LITERAL_LINE = firstOf(
            sequence(SPLIT_TAB, REST_OF_LINE, (spaces, rest) -> Excerpt.join(List.of(spaces, rest))), REST_OF_LINE);
}
