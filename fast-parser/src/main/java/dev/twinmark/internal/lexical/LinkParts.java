package dev.twinmark.internal.lexical;

/**
 * Link destinations and titles, which definitions and inline links share.
 *
 * <p>Rules: destination.angled, destination.bare, destination.parentheses, title.
 */
public final class LinkParts {
    /** No such part starts here. */
    public static final int NONE = -1;

    /** A title has opened, and the text ends before it closes. */
    public static final int UNCLOSED = -2;

    /** The specification invites a limit. Without one, a run of {@code [a](} takes quadratic time. */
    private static final int MAX_PARENTHESES = 32;

    private LinkParts() {}

    /** The end of the destination at {@code from}, with any pointed brackets, or {@link #NONE}. It may be empty. */
    public static int destinationEnd(byte[] text, int from, int limit) {
        return from < limit && text[from] == '<' ? pointedEnd(text, from, limit) : bareEnd(text, from, limit);
    }

    /** How many bytes at each end of the destination at {@code from} are brackets. */
    public static int bracketWidth(byte[] text, int from) {
        return text[from] == '<' ? 1 : 0;
    }

    /** The end of the title at {@code from}, with its delimiters, or {@link #NONE} or {@link #UNCLOSED}. */
    public static int titleEnd(byte[] text, int from, int limit) {
        int opener = text[from];
        boolean opens = from < limit && (opener == '"' || opener == '\'' || opener == '(');
        return opens ? restOfTitleEnd(text, opener, from + 1, limit) : NONE;
    }

    /** As {@link #titleEnd}, from inside a title. */
    public static int restOfTitleEnd(byte[] text, int opener, int from, int limit) {
        int closer = opener == '(' ? ')' : opener;
        for (int i = from; i < limit; i++) {
            if (text[i] == closer) {
                return i + 1;
            } else if (text[i] == opener) {
                return NONE;
            } else if (Escapes.isEscape(text, i, limit)) {
                i++;
            }
        }
        return UNCLOSED;
    }

    private static int pointedEnd(byte[] text, int from, int limit) {
        for (int i = from + 1; i < limit && text[i] != '\n' && text[i] != '<'; i++) {
            if (text[i] == '>') {
                return i + 1;
            } else if (Escapes.isEscape(text, i, limit)) {
                i++;
            }
        }
        return NONE;
    }

    private static int bareEnd(byte[] text, int from, int limit) {
        int depth = 0;
        int i = from;
        for (; (i = nextInDestination(text, i, limit)) < limit; i++) {
            int b = text[i];
            if (b == '\\') {
                i += Escapes.isEscape(text, i, limit) ? 1 : 0;
            } else if (b == '(') {
                if (++depth > MAX_PARENTHESES) {
                    return NONE;
                }
            } else if (b == ')' && depth > 0) {
                depth--;
            } else {
                break;
            }
        }
        return depth == 0 ? i : NONE;
    }

    /** The next control character, space, backslash or parenthesis, or {@code limit}. */
    private static int nextInDestination(byte[] text, int from, int limit) {
        for (int i = from; i < limit; i += Long.BYTES) {
            long word = Words.read(text, i);
            long ascii = word & Words.LOW_BITS;
            long ordinary = Words.atLeast(ascii, ' ' + 1)
                    & ~Words.atLeast(ascii, 0x7F)
                    & Words.differs(ascii | Words.ONES, ')')
                    & Words.differs(ascii, '\\');
            long mask = ~(ordinary | word) & Words.TOP_BITS;
            if (mask != 0) {
                return Math.min(i + Words.first(mask), limit);
            }
        }
        return limit;
    }
}
