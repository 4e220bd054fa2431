package dev.twinmark.explain;

import dev.twinmark.explain.internal.Words;
import java.util.List;

/**
 * A decision that the tree does not show, in plain words.
 *
 * @param location what was decided on
 * @param related the other place that the message speaks of, such as the underline; else the location again
 * @param rule the rule that decided
 * @param lost the rules that the text also fitted, or nearly fitted
 */
public record Note(
        Kind kind,
        Location location,
        Location related,
        String message,
        Citation rule,
        List<Citation> lost,
        List<Advice> advice,
        List<Alternative> alternatives) {
    public Note {
        lost = List.copyOf(lost);
        advice = List.copyOf(advice);
        alternatives = List.copyOf(alternatives);
    }

    /** More kinds may be added. */
    public enum Kind {
        /** A line fitted two rules, and one of them won. */
        OUTRANKED,
        /** A line ended a paragraph by starting another block. */
        PARAGRAPH_ENDED,
        /** An underline made a heading of several lines. */
        MULTI_LINE_HEADING,
        /** A line ended a link reference definition before it was complete. */
        DEFINITION_CUT,
        /** An emphasis or strikethrough delimiter stayed text. */
        LITERAL_DELIMITER,
        /** Brackets made no link or image. */
        NO_LINK,
        /** A blank line made a list loose. */
        LOOSE_LIST,
        /** Text resembles a construct, and does not fit its rule. */
        NEAR_MISS,
        /** The result depends on one of the project's rulings. */
        RULING,
        /** A character that cannot be seen stopped a marker from working, or got into a destination. */
        INVISIBLE_CHARACTER;

        /** The name in JSON, such as {@code loose-list}. */
        public String id() {
            return Words.of(this);
        }
    }
}
