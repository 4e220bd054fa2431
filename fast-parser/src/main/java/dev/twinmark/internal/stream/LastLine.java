package dev.twinmark.internal.stream;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges a line that has not ended. It errs towards waiting, which costs the reader a character or two. */
final class LastLine {
    /** A line that is still ambiguous at this length is shown as what it is so far. */
    static final int PATIENCE = 4096;

    static final String CONTAINERS = "(?:[ \t>\uFEFF]++|(?:[-+*]|\\d{1,9}+[.)])[ \t])*+";

    private static final Pattern AMBIGUOUS = Pattern.compile(
            CONTAINERS + "(?:"
                    + "[-=*_+#~`$:|\\\\\\[\\] \t]*+" // Markers, a rule, an underline, a fence or a delimiter row.
                    + "|\\d{1,9}+[.)]?" // An item's number.
                    + "|\\[(?:[xX]|![a-zA-Z]*+)\\]?[ \t]*+" // A task's or an alert's marker.
                    + "|```++[^`]*+|~~~.*+|:::.*+" // A fence with part of its info string.
                    + "|\\[[^\\]]++\\]:[ \t]*+\\S*+[ \t]*+(?:[\"'(].*+)?" // A definition.
                    + ")",
            Pattern.DOTALL);

    private static final Pattern CLOSING_FENCE = Pattern.compile("[ \t>]*+[`~$:\\\\\\]]*+[ \t]*+");

    private final Matcher ambiguous = AMBIGUOUS.matcher("");

    /** Whether more text could change the kind of block that the line from an offset on starts or continues. */
    boolean isAmbiguous(String text, int from) {
        return from < text.length()
                && !Character.isLetter(text.charAt(from))
                && text.length() - from <= PATIENCE
                && ambiguous.reset(text).region(from, text.length()).matches();
    }

    static boolean mayCloseFence(String text, int from) {
        return CLOSING_FENCE.matcher(text).region(from, text.length()).matches();
    }
}
