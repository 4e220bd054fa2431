package dev.twinmark.internal.stream;

import dev.twinmark.Image;
import dev.twinmark.Link;
import dev.twinmark.Node;
import dev.twinmark.Text;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Guesses what would close the inlines that are open at the end of a block. Whatever the parser left as text, and looks
 * like an opener, is one. A wrong guess does no harm: a closer that pairs with nothing is dropped again.
 */
final class Openers {
    /** Only so many are closed, the innermost ones. */
    private static final int MOST = 16;

    private static final boolean[] MAY_DELIMIT = Ascii.setOf("*_~=+`$|^%");
    private static final boolean[] MAY_OPEN = Ascii.setOf("*_~=+`$|^%[]\\");
    private static final String LINK_END = "]()";

    /** What can follow the text of a link that is not finished. */
    private static final Pattern PART_OF_TARGET = Pattern.compile(
            "\\]\\(\\s*+(?:<[^>]*+>?|\\S*+)\\s*+(?:\"[^\"]*+\"?|'[^']*+'?|\\([^)]*+\\)?)?\\s*+|\\]\\[[^\\[\\]]*+");

    private record Opener(int at, String closer) {}

    private final Reader reader;
    private final String text;
    private final List<Opener> delimiters = new ArrayList<>();
    private final List<Opener> brackets = new ArrayList<>();

    /** The {@code ]} after which there is only the start of a link's target, or -1. */
    private final int unfinishedTarget;

    /** Where the closers go. What follows is not shown. */
    int end;

    /** Closes the code or math that is open, within which nothing else counts. */
    private String literalCloser = "";

    /** @param growing whether the next character will directly follow the block's last */
    Openers(Reader reader, String text, Node block, boolean growing) {
        this.reader = reader;
        this.text = text;
        this.end = block.span().end();
        this.unfinishedTarget = findUnfinishedTarget(block.span().start(), growing);
        for (Cursor at = new Cursor(block); at.next() && literalCloser.isEmpty(); ) {
            Node node = at.node();
            if (at.entering() && node instanceof Text) {
                scan(node.span().start(), node.span().end(), at.depth() == 1);
            } else if (at.entering() && (node instanceof Link || node instanceof Image)) {
                at.skipChildren();
                end = node.span().end() == unfinishedTarget + 1 ? node.span().end() : end;
            }
        }
        if (!brackets.isEmpty() && literalCloser.isEmpty()) {
            hideFootnoteCall(brackets.get(brackets.size() - 1).at);
        }
    }

    static boolean mayDelimit(char c) {
        return c < 0x80 && MAY_DELIMIT[c];
    }

    /** Innermost first. */
    String closers() {
        StringBuilder closers = new StringBuilder(literalCloser);
        int delimiter = delimiters.size() - 1;
        int bracket = brackets.size() - 1;
        for (int count = 0; count < MOST && (delimiter >= 0 || bracket >= 0); count++) {
            boolean isBracket =
                    delimiter < 0 || (bracket >= 0 && brackets.get(bracket).at > delimiters.get(delimiter).at);
            closers.append((isBracket ? brackets.get(bracket--) : delimiters.get(delimiter--)).closer);
        }
        return closers.toString();
    }

    private int findUnfinishedTarget(int start, boolean growing) {
        for (int at = end - 1, tries = 0; tries < 3 && (at = text.lastIndexOf(']', at)) >= start; at--, tries++) {
            if (at == end - 1
                    ? growing
                    : PART_OF_TARGET.matcher(text).region(at, end).matches()) {
                return at;
            }
        }
        return -1;
    }

    /** @param pairs false within another inline, whose end has put its delimiters out of reach */
    private void scan(int from, int to, boolean pairs) {
        int at = from;
        while (at < to && at < end && literalCloser.isEmpty()) {
            char c = text.charAt(at);
            at = c >= 0x80 || !MAY_OPEN[c]
                    ? at + 1
                    : switch (c) {
                        case '\\' -> backslash(at);
                        case '[' -> openBracket(at);
                        case ']' -> closeBracket(at);
                        default -> run(at, to, pairs);
                    };
        }
    }

    private int backslash(int at) {
        char next = charAt(at + 1);
        String closer = next == '(' ? "\\)" : "\\]";
        if ((next == '(' || next == '[') && reader.enclose("\\" + next, closer)) {
            openLiteral(at, at + 2, closer);
        }
        return at + 2;
    }

    private int openBracket(int at) {
        boolean wiki = charAt(at + 1) == '[' && reader.enclose("[[", "]]");
        if (wiki || reader.enclose("[", LINK_END)) {
            brackets.add(new Opener(at, wiki ? "]]" : LINK_END));
        }
        return wiki ? at + 2 : at + 1;
    }

    private int closeBracket(int at) {
        if (!brackets.isEmpty() && at == unfinishedTarget) {
            end = at;
        } else if (!brackets.isEmpty()) {
            brackets.remove(brackets.size() - 1);
        }
        return at + 1;
    }

    private void hideFootnoteCall(int at) {
        if (charAt(at + 1) == '^' && text.lastIndexOf(' ', end - 1) < at) {
            end = at;
            brackets.remove(brackets.size() - 1);
        }
    }

    private int run(int at, int to, boolean pairs) {
        char c = text.charAt(at);
        int after = at + 1;
        while (after < to && text.charAt(after) == c) {
            after++;
        }
        if (!reader.isDelimiter(c)) {
            return after;
        }
        String run = text.substring(at, after);
        boolean inWord = at > 0 && Ascii.isAlphanumeric(text.charAt(at - 1));
        boolean beforeText = !Character.isWhitespace(charAt(after));
        if (c == '`' || run.equals("$$")) {
            openLiteral(at, after, run);
        } else if (c == '$') {
            // A price is far more likely than a formula that starts with a digit.
            if (beforeText && !inWord && !Ascii.isDigit(charAt(after)) && text.indexOf('$', after) < 0) {
                openLiteral(at, after, run);
            }
        } else if (pairs && beforeText && (c == '*' || (!inWord && (c == '_' || run.length() == 2)))) {
            delimiters.add(new Opener(at, run));
        }
        return after;
    }

    private void openLiteral(int at, int after, String closer) {
        if (after >= end) {
            end = at;
        } else {
            literalCloser = closer;
        }
    }

    private char charAt(int at) {
        return at < end ? text.charAt(at) : ' ';
    }
}
