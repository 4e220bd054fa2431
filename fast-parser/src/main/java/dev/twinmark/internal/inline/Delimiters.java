package dev.twinmark.internal.inline;

import static dev.twinmark.internal.inline.Flanking.CAN_CLOSE;
import static dev.twinmark.internal.inline.Flanking.CAN_DO_BOTH;
import static dev.twinmark.internal.inline.Flanking.CAN_OPEN;

import dev.twinmark.internal.Options;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.IntList;
import java.util.List;

/**
 * Delimiter runs, and their pairing into emphasis, strikethrough, marked and inserted text, and smart quotes.
 *
 * <p>Each character of a run has a mark of its own, which pairing rewrites in place. Openers wait on one stack, and are
 * also chained by <em>class</em>: character, whether they can close too, and length modulo three. The multiple-of-three
 * test depends on the class alone, so a closer finds its opener among at most six chain heads, without searching.
 *
 * <pre>
 * FIRST, LAST      the first and last marks of the run that are not used yet
 * CLASS            6 * character + 3 * (can open and close) + length mod 3, or 0 where that test does not apply
 * ROLE             what {@link Flanking} says
 * BELOW            the next opener down the stack, or NONE
 * BELOW_IN_CLASS   the next opener of the same class, or NONE
 * </pre>
 *
 * <p>Rules: emphasis, emphasis.strong, emphasis.pairing, emphasis.multiple-of-three, emphasis.no-overlap, strikethrough,
 * strikethrough.run, mark.run, mark.fits, ins.run, ins.fits, smart.quotes.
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

    private static final int STAR = 0;
    private static final int UNDERSCORE = 1;
    private static final int TILDE = 2;
    private static final int EQUALS = 3;
    private static final int PLUS = 4;
    private static final int SINGLE_QUOTE = 5;
    private static final int DOUBLE_QUOTE = 6;
    /** Each of the application's runs counts as a character of its own, from here on. */
    private static final int FIRST_CUSTOM = 7;

    private static final int CLASSES_PER_CHARACTER = 6;

    private final InlineText text;
    private final Marks marks;
    private final IntList runs;
    private final Flanking flanking;
    private final int leastTildes;
    private final int[] topOfClass;
    private final List<Options.Run> customRuns;
    private int top = NONE;

    Delimiters(InlineText text, Marks marks, Options options, IntList storage) {
        this.text = text;
        this.marks = marks;
        this.runs = storage;
        this.customRuns = options.delimiterSyntaxes();
        this.topOfClass = new int[(FIRST_CUSTOM + customRuns.size()) * CLASSES_PER_CHARACTER];
        this.flanking = new Flanking(text, marks, options);
        this.leastTildes = options.doubleTilde() ? 2 : 1;
        storage.set(storage.extend(STRIDE) + FIRST, -1);
    }

    /** The place of the next run, for {@link #pairFrom} and {@link #dropFrom}. */
    int limit() {
        return runs.size();
    }

    /** Takes a run of {@code *}, {@code _} or {@code ~}, and returns its end. */
    int addRun(int start) {
        int b = text.bytes[start];
        int end = Ascii.runEnd(text.bytes, start);
        int length = end - start;
        if (b == '~' && (length > 2 || length < leastTildes)) {
            return end;
        }
        return add(b == '*' ? STAR : b == '_' ? UNDERSCORE : TILDE, start, end, length % 3);
    }

    /** Takes a run of {@code =} or {@code +}, and returns its end. */
    int addDoubledRun(int start) {
        int end = Ascii.runEnd(text.bytes, start);
        return end - start < 2 ? end : add(text.bytes[start] == '=' ? EQUALS : PLUS, start, end, 0);
    }

    /** Takes the run at a position if it is one of the application's delimiters, and returns its end; or -1. */
    int addCustomRun(int start) {
        int b = text.bytes[start];
        if (text.at(start - 1) == b && !followsEscape(start)) {
            return -1; // It is the rest of a run that was of another length.
        }
        int end = start;
        for (int i = 0; i < customRuns.size(); i++) {
            if (customRuns.get(i).character() == b) {
                while (end - start <= Options.Run.LONGEST && text.at(end) == b) {
                    end++;
                }
                if (customRuns.get(i).length() == end - start) {
                    return add(FIRST_CUSTOM + i, start, end, 0);
                }
            }
        }
        return -1;
    }

    private boolean followsEscape(int position) {
        int last = marks.limit() - Marks.STRIDE;
        return last >= 0 && marks.kind(last) == Marks.ESCAPE && marks.end(last) == position;
    }

    private int add(int character, int start, int end, int remainder) {
        int role = flanking.ofRun(start, end);
        if (role != 0) {
            addRecord(character, end - start, remainder, role);
            for (int i = start; i < end; i++) {
                marks.add(Marks.UNUSED, i, i + 1, 0);
            }
        }
        return end;
    }

    /** Takes a straight quote under smart punctuation. It starts as what it will be if it opens no pair. */
    int addQuote(int at) {
        boolean single = text.bytes[at] == '\'';
        int role = flanking.ofQuote(at);
        addRecord(single ? SINGLE_QUOTE : DOUBLE_QUOTE, 1, 0, role);
        return marks.add(Marks.SMART, at, at + 1, single ? '’' : (role & CAN_CLOSE) != 0 ? '”' : '“');
    }

    private void addRecord(int character, int length, int remainder, int role) {
        int run = runs.extend(STRIDE);
        runs.set(run + FIRST, marks.limit());
        runs.set(run + LAST, marks.limit() + (length - 1) * Marks.STRIDE);
        runs.set(run + CLASS, character * CLASSES_PER_CHARACTER + (role == CAN_DO_BOTH ? 3 : 0) + remainder);
        runs.set(run + ROLE, role);
    }

    /** Keeps the runs that start between two marks from pairing. */
    void disable(int firstMark, int markLimit) {
        int run = runs.countBelow(firstMark, STRIDE) * STRIDE;
        for (; run < runs.size() && runs.get(run + FIRST) < markLimit; run += STRIDE) {
            runs.set(run + ROLE, 0);
        }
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
        int least = character == EQUALS || character == PLUS ? 2 : 1;
        while (remaining(closer) >= least) {
            int opener = nearestOpener(closer, character);
            if (opener == NONE || (character == TILDE && remaining(opener) != remaining(closer))) {
                return false;
            } else if (character >= FIRST_CUSTOM) {
                int opening = runs.get(opener + FIRST);
                wrap(opener, closer, remaining(closer), Marks.CUSTOM_PAIR);
                marks.setDetail(opening, character - FIRST_CUSTOM);
                popAbove(runs.get(opener + BELOW));
                return true;
            } else if (character >= SINGLE_QUOTE) {
                marks.setDetail(runs.get(opener + FIRST), character == SINGLE_QUOTE ? '‘' : '“');
                leaveClass(opener);
                return true;
            }
            int width = Math.min(2, Math.min(remaining(opener), remaining(closer)));
            wrap(opener, closer, width, kindOf(character, width));
            popAbove(remaining(opener) >= least ? opener : runs.get(opener + BELOW));
        }
        return true;
    }

    private static int kindOf(int character, int width) {
        return switch (character) {
            case TILDE -> Marks.STRIKE;
            case EQUALS -> Marks.MARK;
            case PLUS -> Marks.INSERTION;
            default -> width == 2 ? Marks.STRONG : Marks.EMPHASIS;
        };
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
