package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.AT_WORD_END;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.SPACING;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.flow.Lines.columns;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ASCII_PUNCTUATION;
import static dev.twinmark.model.kit.Characters.DIGIT;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.between;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Span;
import java.util.Optional;
import org.jparsec.Parser;

/** The start of a list item's first line. */
public final class ListMarkers {
    private ListMarkers() {}

    /** The type is the bullet, or the delimiter after the number. */
    record Marker(Span span, char type, Optional<Integer> number) {}

    /** The width is the number of columns by which the item's later lines are indented. */
    record Opening(Marker marker, int width) {
        Opening widenedBy(int columns) {
            return new Opening(marker, width + columns);
        }
    }

    private static final Rule BULLET_RULE =
            rule("item.bullet", "5.2", "A bullet is `-`, `+` or `*`, before a space, a tab or the end of the line.");

    private static final Parser<Marker> BULLET = BULLET_RULE.is(
            excerpt(one(among("-+*")))
                    .followedBy(AT_WORD_END)
                    .map(bullet -> new Marker(bullet.span(), bullet.charAt(0), Optional.empty())),
            nearMiss(one(among("-+*"))));

    private static final Rule NUMBER_RULE = rule("item.number", "5.2", """
            An ordered marker is one to nine digits and `.` or `)`, before a space, a tab or the end of the line.""");

    private static final Parser<Marker> NUMBER = NUMBER_RULE.is(
            sequence(
                    excerpt(between(1, 9, DIGIT)),
                    excerpt(one(among(".)"))).followedBy(AT_WORD_END),
                    ListMarkers::numbered),
            nearMiss(sequence(oneOrMore(DIGIT), one(ASCII_PUNCTUATION))));

    private static Marker numbered(Excerpt digits, Excerpt delimiter) {
        return new Marker(
                digits.span().through(delimiter.span()),
                delimiter.charAt(0),
                Optional.of(Integer.parseInt(digits.toString())));
    }

    private static final Rule PADDING_RULE = rule("item.padding", "5.2", """
            One to four columns between the marker and the text count towards the item's width. If there are more,
            the item starts with indented code, and only one counts. So does one if the line ends there.""");

    private static final Parser<Integer> PADDING = firstOf(
            BLANK_REST.peek().retn(1),
            PADDING_RULE.is(
                    excerpt(between(1, 4, SPACING)).notFollowedBy(one(SPACING)).map(Excerpt::length),
                    nearMiss(columns(5))),
            columns(1).retn(1));

    static final Rule ITEM = rule("item", "5.2", """
            A list marker, indented by at most three columns, opens an item, unless the line is a thematic break.
            The item's width is that indentation, the marker and its padding.""");

    private static final Parser<Marker> MARKER = firstOf(BULLET, NUMBER);

    private static final Parser<Opening> UNPADDED =
            located(sequence(UP_TO_THREE_COLUMNS, MARKER), (cells, marker) -> new Opening(marker, cells.length()));

    static final Parser<Opening> OPENING = ITEM.is(
            sequence(not(ThematicBreaks.KIND.opening()), sequence(UNPADDED, PADDING, Opening::widenedBy)),
            nearMiss(sequence(ANY_COLUMNS, MARKER)));
}
