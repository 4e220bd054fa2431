package dev.twinmark.internal.commonmark;

/** One stretch of a block's inline Markdown: text that is still to be escaped, a delimiter, or finished markup. */
final class Piece {
    enum Kind {
        TEXT,
        /** The text of a bare email link, which is escaped like other text but for its {@code @}. */
        EMAIL,
        OPENER,
        CLOSER,
        /** A line ending with no backslash before it. */
        BREAK,
        BACKSLASH_BREAK,
        LINK_START,
        LINK_END,
        /** A shortcut reference or a footnote reference, to which a following parenthesis or colon would attach. */
        LABEL,
        /** The markup round the children of a custom node, which may have to flank them as delimiters do. */
        CUSTOM_START,
        CUSTOM_END,
        WEB_ADDRESS,
        /** Math between single dollars. */
        MATH,
        /** Markup that could start a block if it came first on a line. */
        BLOCK_LIKE,
        MARKUP
    }

    /** How the character at one end of a text is written. A reference counts as punctuation to a delimiter. */
    enum Edge {
        FREE,
        REFERENCE,
        ITSELF
    }

    final Kind kind;
    final String text;

    /** For a closer, the index of its opener. */
    int opener;
    /** Whether the text is inside a link or image, where addresses are not looked for. */
    boolean inLink;
    /** Whether the text is delimiter characters that trail a web address, where a backslash cannot escape them. */
    boolean inTrail;
    /** Whether those are written as themselves, and not as named references. */
    boolean bareInTrail;
    /** Characters to write as references, because they would end something that an earlier label seems to open. */
    String hazards = "";

    Edge first = Edge.FREE;
    Edge last = Edge.FREE;
    /** How many delimiter characters at each end stay unescaped, and so lengthen the run beside them. */
    int bareHead;

    int bareTail;
    /** Whether the delimiter run on that side needs a reference for the nearest character that is not bare. */
    boolean encodeAfterHead;

    boolean encodeBeforeTail;

    /** Whether the piece may mean something else among its neighbours, which only the parser can tell. */
    boolean doubtful;

    Piece(Kind kind, String text) {
        this.kind = kind;
        this.text = text;
    }

    boolean isDelimiter() {
        return kind == Kind.OPENER || kind == Kind.CLOSER;
    }

    /** Whether a run of this character can be longer than the delimiters that it holds. */
    static boolean lengthensRuns(char character) {
        return character == '*' || character == '_';
    }

    int firstCodePoint() {
        return text.codePointAt(0);
    }

    int lastCodePoint() {
        return text.codePointBefore(text.length());
    }

    /** What the neighbours that are not delimiters require of the code point at an index. */
    Edge edgeAt(int index) {
        int c = text.codePointAt(index);
        boolean isLast = index + Character.charCount(c) == text.length();
        if (c == '\n' || c == '\r' || (index == 0 && first == Edge.REFERENCE) || (isLast && last == Edge.REFERENCE)) {
            return Edge.REFERENCE;
        }
        return (index == 0 && first == Edge.ITSELF) || (isLast && last == Edge.ITSELF) ? Edge.ITSELF : Edge.FREE;
    }
}
