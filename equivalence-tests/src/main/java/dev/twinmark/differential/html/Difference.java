package dev.twinmark.differential.html;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Two pieces of HTML that differ.
 *
 * @param index the first position at which the two lists of tokens differ
 * @param spellingOnly whether they mean the same, and differ only under {@link Comparison#EXACT}
 */
public record Difference(List<Token> expected, List<Token> actual, int index, boolean spellingOnly) {
    private static final Pattern REFERENCE = Pattern.compile("&#?\\w+;|\r\n");

    public Token firstExpected() {
        return expected.get(index);
    }

    public Token firstActual() {
        return actual.get(index);
    }

    /** The offset in the expected HTML of the first character that differs, as near as spelling lets it be told. */
    public int expectedOffset(String html) {
        return offset(expected, html);
    }

    /** The same in the actual HTML. */
    public int actualOffset(String html) {
        return offset(actual, html);
    }

    /** How many characters the two first tokens share, if both are text. */
    public int sharedText() {
        boolean bothText =
                firstExpected().type() == Token.Type.TEXT && firstActual().type() == Token.Type.TEXT;
        return bothText
                ? StringUtils.getCommonPrefix(
                                firstExpected().value(), firstActual().value())
                        .length()
                : 0;
    }

    private int offset(List<Token> tokens, String html) {
        int at = tokens.get(index).offset();
        for (int left = sharedText(); left > 0 && at < html.length(); left--) {
            Matcher reference = REFERENCE.matcher(html).region(at, html.length());
            at = !spellingOnly && reference.lookingAt() ? reference.end() : at + 1;
        }
        return at;
    }
}
