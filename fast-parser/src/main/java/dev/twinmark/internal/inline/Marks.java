package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.IntList;

/**
 * The inline structure of one block, as flat records {@code (KIND, START, END, DETAIL)} in source order. A mark is known
 * by the index of its first field. What lies between marks is plain text that HTML need not escape.
 */
public final class Marks {
    /** Stands for nothing, and its range must be ignored: a delimiter or bracket that is text or part of another mark. */
    public static final int UNUSED = 0;

    /** One character of plain text that may need escaping in HTML. */
    public static final int SPECIAL = 1;

    /** A backslash and the character that it escapes. */
    public static final int ESCAPE = 2;

    /** A character reference. */
    public static final int REFERENCE = 3;

    /** Smart punctuation. DETAIL is its code point. */
    public static final int SMART = 4;

    /** Ends with the line feed, and takes in a space before it. */
    public static final int SOFT_BREAK = 5;

    public static final int HARD_BREAK = 6;

    /** For these three, DETAIL is the number of bytes at each end that are not content. */
    public static final int CODE = 7;

    public static final int MATH = 8;
    public static final int DISPLAY_MATH = 9;

    public static final int HTML = 10;

    /** A link whose text is its address. DETAIL is one of the forms in {@link Addresses}. */
    public static final int ADDRESS = 11;

    /** DETAIL is the block record of its definition. */
    public static final int FOOTNOTE = 12;

    /** DETAIL is for {@link InlineParser#customNode}. */
    public static final int CUSTOM = 13;
    /** A wiki link. DETAIL is where its page ends: at the pipe, or at the closing brackets. */
    public static final int WIKI = 14;
    /** Where a web address may start, in open brackets. None is left when a block has been parsed. */
    static final int CANDIDATE = 15;

    // Marks that come in pairs. Each kind is followed by the kind that closes it.

    public static final int EMPHASIS = 16;
    public static final int EMPHASIS_END = 17;
    public static final int STRONG = 18;
    public static final int STRONG_END = 19;
    public static final int STRIKE = 20;
    public static final int STRIKE_END = 21;
    public static final int MARK = 22;
    public static final int MARK_END = 23;
    public static final int INSERTION = 24;
    public static final int INSERTION_END = 25;
    /** DETAIL is an index in the options' delimiter syntaxes. */
    public static final int CUSTOM_PAIR = 26;

    public static final int CUSTOM_PAIR_END = 27;

    /** For these four, DETAIL is a record in {@link Links}. */
    public static final int LINK = 28;

    public static final int LINK_END = 29;
    public static final int IMAGE = 30;
    public static final int IMAGE_END = 31;

    public static final int STRIDE = 4;

    private static final int KIND = 0;
    private static final int START = 1;
    private static final int END = 2;
    private static final int DETAIL = 3;

    private final IntList fields;

    Marks(IntList storage) {
        this.fields = storage;
    }

    /** How the depth of nesting changes at a mark of this kind. */
    public static int depthChange(int kind) {
        return kind < EMPHASIS ? 0 : kind % 2 == 0 ? 1 : -1;
    }

    /** Adds a mark and returns its END, where scanning goes on. */
    int add(int kind, int start, int end, int detail) {
        set(fields.extend(STRIDE), kind, start, end, detail);
        return end;
    }

    void set(int mark, int kind, int start, int end, int detail) {
        fields.set(mark + KIND, kind);
        fields.set(mark + START, start);
        fields.set(mark + END, end);
        fields.set(mark + DETAIL, detail);
    }

    void setKind(int mark, int kind) {
        fields.set(mark + KIND, kind);
    }

    void setDetail(int mark, int detail) {
        fields.set(mark + DETAIL, detail);
    }

    void truncate(int newLimit) {
        fields.truncate(newLimit);
    }

    /** Where the plain text that the scan is in began, given where the block's text does. */
    int textStart(int from) {
        return limit() == 0 ? from : end(limit() - STRIDE);
    }

    /** The mark that closes a mark of a pair; any other mark itself. */
    public int closing(int mark) {
        int last = mark;
        for (int depth = depthChange(kind(mark)); depth > 0; depth += depthChange(kind(last))) {
            last += STRIDE;
        }
        return last;
    }

    /** The index after the last mark. */
    public int limit() {
        return fields.size();
    }

    public int kind(int mark) {
        return fields.get(mark + KIND);
    }

    public int start(int mark) {
        return fields.get(mark + START);
    }

    public int end(int mark) {
        return fields.get(mark + END);
    }

    public int detail(int mark) {
        return fields.get(mark + DETAIL);
    }
}
