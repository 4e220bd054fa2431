package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.IntList;
import dev.twinmark.internal.lexical.Unicode;

/**
 * Delimiter runs, and their pairing into emphasis, strikethrough and smart quotes.
 *
 * <p>Each character of a run has a mark of its own, which pairing rewrites in place. Openers wait on one stack, and are
 * also chained by <em>class</em>: character, whether they can close too, and length modulo three. The multiple-of-three
 * test depends on the class alone, so a closer finds its opener among at most six chain heads, without searching.
 *
 * <pre>
 * FIRST, LAST      the first and last marks of the run that are not used yet
 * CLASS            6 * character + 3 * (can open and close) + length mod 3
 * ROLE             CAN_OPEN, CAN_CLOSE or both
 * BELOW            the next opener down the stack, or NONE
 * BELOW_IN_CLASS   the next opener of the same class, or NONE
 * </pre>
 *
 * <p>Rules: flanking.left, flanking.right, emphasis, emphasis.strong, emphasis.can-open, emphasis.can-close,
 * emphasis.pairing, emphasis.multiple-of-three, emphasis.no-overlap, strikethrough, strikethrough.run, smart.quotes,
 * smart.opening-quote.
 */
final class Delimiters {
    private static final int FIRST = 0;
    private static final int LAST = 1;
    private static final int CLASS = 2;
    private static final int ROLE = 3;
    private static final int BELOW = 4;
    private static final int BELOW_IN_CLASS = 5;
    private static final int STRIDE = 6;

    /** Record 0 is never used. */
    private static final int NONE = 0;

    private static final int CAN_OPEN = 1;
    private static final int CAN_CLOSE = 2;
    private static final int CAN_DO_BOTH = CAN_OPEN | CAN_CLOSE;

    private static final int STAR = 0;
    private static final int UNDERSCORE = 1;
    private static final int TILDE = 2;
    private static final int SINGLE_QUOTE = 3;
    private static final int DOUBLE_QUOTE = 4;
    private static final int CLASSES_PER_CHARACTER = 6;

    private static final int WHITESPACE = 0;
    private static final int PUNCTUATION = 1;
    private static final int OTHER = 2;

    private final InlineText text;
    private final Marks marks;
    private final IntList runs;
    private final int[] topOfClass = new int[(DOUBLE_QUOTE + 1) * CLASSES_PER_CHARACTER];
    private int top = NONE;

    Delimiters(InlineText text, Marks marks, IntList storage) {
        this.text = text;
        this.marks = marks;
        this.runs = storage;
        storage.extend(STRIDE);
    }

    /** The place of the next run, for {@link #pairFrom} and {@link #dropFrom}. */
    int limit() {
        return runs.size();
    }

    /** Takes a run of {@code *}, {@code _} or {@code ~}, and returns its end. */
    int addRun(int start) {
        int b = text.bytes[start];
        int end = Ascii.runEnd(text.bytes, start);
        int before = classOf(text.codePointBefore(start));
        int after = classOf(text.codePointAt(end));
        boolean opens = flanks(after, before) && (b != '_' || before != OTHER);
        boolean closes = flanks(before, after) && (b != '_' || after != OTHER);
        if ((opens || closes) && (b != '~' || end - start <= 2)) {
            addRecord(b == '*' ? STAR : b == '_' ? UNDERSCORE : TILDE, end - start, opens, closes);
            for (int i = start; i < end; i++) {
                marks.add(Marks.UNUSED, i, i + 1, 0);
            }
        }
        return end;
    }

    /** Takes a straight quote under smart punctuation. It starts as what it will be if it opens no pair. */
    int addQuote(int at) {
        boolean single = text.bytes[at] == '\'';
        int previous = text.codePointBefore(at);
        int before = classOf(previous);
        int after = classOf(text.codePointAt(at + 1));
        boolean closes = flanks(before, after);
        boolean opens = flanks(after, before)
                && previous != ']'
                && previous != ')'
                && (!closes || previous == '(' || previous == '[');
        addRecord(single ? SINGLE_QUOTE : DOUBLE_QUOTE, 1, opens, closes);
        return marks.add(Marks.SMART, at, at + 1, single ? '’' : closes ? '”' : '“');
    }

    private static int classOf(int codePoint) {
        return Unicode.isWhitespace(codePoint) ? WHITESPACE : Unicode.isPunctuation(codePoint) ? PUNCTUATION : OTHER;
    }

    /** Whether a run is flanking on the side of {@code inner}. */
    private static boolean flanks(int inner, int outer) {
        return inner == OTHER || (inner == PUNCTUATION && outer != OTHER);
    }

    private void addRecord(int character, int length, boolean opens, boolean closes) {
        int run = runs.extend(STRIDE);
        runs.set(run + FIRST, marks.limit());
        runs.set(run + LAST, marks.limit() + (length - 1) * Marks.STRIDE);
        runs.set(run + CLASS, character * CLASSES_PER_CHARACTER + (opens && closes ? 3 : 0) + length % 3);
        runs.set(run + ROLE, (opens ? CAN_OPEN : 0) | (closes ? CAN_CLOSE : 0));
    }

    void pairAll() {
        pairFrom(STRIDE);
    }

    /** Pairs the runs from a place on among themselves, and forgets them. */
    void pairFrom(int first) {
        for (int run = first; run < runs.size(); run += STRIDE) {
            int role = runs.get(run + ROLE);
            boolean usedUp = (role & CAN_CLOSE) != 0 && close(run);
            if (!usedUp && (role & CAN_OPEN) != 0) {
                push(run);
            }
        }
        popAbove(NONE);
        dropFrom(first);
    }

    void dropFrom(int first) {
        runs.truncate(first);
    }

    /** Lets a run close what it can, and returns whether that used it up. */
    private boolean close(int closer) {
        int character = runs.get(closer + CLASS) / CLASSES_PER_CHARACTER;
        while (remaining(closer) > 0) {
            int opener = nearestOpener(closer, character);
            if (opener == NONE || (character == TILDE && remaining(opener) != remaining(closer))) {
                return false;
            } else if (character >= SINGLE_QUOTE) {
                marks.setDetail(runs.get(opener + FIRST), character == SINGLE_QUOTE ? '‘' : '“');
                leaveClass(opener);
                return true;
            }
            int width = Math.min(2, Math.min(remaining(opener), remaining(closer)));
            wrap(opener, closer, width, character == TILDE ? Marks.STRIKE : width == 2 ? Marks.STRONG : Marks.EMPHASIS);
            popAbove(remaining(opener) > 0 ? opener : runs.get(opener + BELOW));
        }
        return true;
    }

    private int nearestOpener(int closer, int character) {
        boolean closerDoesBoth = runs.get(closer + ROLE) == CAN_DO_BOTH;
        int closerRemainder = runs.get(closer + CLASS) % 3;
        int nearest = NONE;
        for (int subclass = 0; subclass < CLASSES_PER_CHARACTER; subclass++) {
            // A sum of 3 is a multiple of three whose terms are not both multiples of three.
            boolean refused = (closerDoesBoth || subclass >= 3) && subclass % 3 + closerRemainder == 3;
            nearest = Math.max(nearest, refused ? NONE : topOfClass[character * CLASSES_PER_CHARACTER + subclass]);
        }
        return nearest;
    }

    private void wrap(int opener, int closer, int width, int kind) {
        int opening = runs.get(opener + LAST) - (width - 1) * Marks.STRIDE;
        int closing = runs.get(closer + FIRST);
        marks.set(opening, kind, marks.start(opening), marks.start(opening) + width, 0);
        marks.set(closing, kind + 1, marks.start(closing), marks.start(closing) + width, 0);
        runs.set(opener + LAST, opening - Marks.STRIDE);
        runs.set(closer + FIRST, closing + width * Marks.STRIDE);
    }

    private int remaining(int run) {
        return (runs.get(run + LAST) - runs.get(run + FIRST)) / Marks.STRIDE + 1;
    }

    private void push(int run) {
        int runClass = runs.get(run + CLASS);
        runs.set(run + BELOW, top);
        runs.set(run + BELOW_IN_CLASS, topOfClass[runClass]);
        top = run;
        topOfClass[runClass] = run;
    }

    private void popAbove(int run) {
        for (; top > run; top = runs.get(top + BELOW)) {
            leaveClass(top);
        }
    }

    /** A quote that has paired leaves its class at once, and the stack later. */
    private void leaveClass(int run) {
        int runClass = runs.get(run + CLASS);
        if (topOfClass[runClass] == run) {
            topOfClass[runClass] = runs.get(run + BELOW_IN_CLASS);
        }
    }
}
