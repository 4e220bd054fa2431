package dev.twinmark.internal.block;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.IntList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The open containers that have no prefix, and end at a closing line: those of the {@code containers} extension, and
 * custom ones. Any number of them may nest directly in each other, and a line passes such a <em>stretch</em> in one step.
 *
 * <pre>
 * FIRST      the first entry of its stretch
 * LAST       in that first entry, the last one
 * SHORTEST   the fewest colons that close it or an earlier entry of its stretch
 * </pre>
 *
 * <p>Rules: container, container.closing.
 */
final class Fences {
    private static final int MIN_COLONS = 3;

    private static final int FIRST = 0;
    private static final int LAST = 1;
    private static final int SHORTEST = 2;
    private static final int STRIDE = 3;

    /** A container that a test of the application's closes, and the next such outside it. Only the innermost is asked. */
    private record Tested(
            int entry, Predicate<Line> closes, @Nullable Tested outer) {}

    private final IntList entries;
    private @Nullable Tested tested;

    Fences(IntList storage) {
        this.entries = storage;
    }

    /** Where the name starts if a line that starts with a colon opens a container, or else -1. */
    static int nameStart(Line line) {
        int end = Ascii.runEnd(line.text, line.first);
        int name = Ascii.skipSpaces(line.text, end);
        return end - line.first >= MIN_COLONS && name < line.end && line.text[name] != ':' ? name : -1;
    }

    /** The number of colons if the rest of a line is a colon line, or else 0. */
    static int colons(Line line) {
        if (line.peek() != ':' || line.indent() >= Line.CODE_INDENT) {
            return 0;
        }
        int end = Ascii.runEnd(line.text, line.first);
        return end - line.first >= MIN_COLONS && line.isBlankFrom(end) ? end - line.first : 0;
    }

    /** Returns the new entry. It {@code continues} a stretch if it lies directly in the last one. */
    int push(int colons, boolean continues) {
        int entry = entries.extend(STRIDE);
        int first = continues ? entries.get(entry - STRIDE + FIRST) : entry;
        entries.set(entry + FIRST, first);
        entries.set(entry + SHORTEST, continues ? Math.min(colons, entries.get(entry - STRIDE + SHORTEST)) : colons);
        entries.set(first + LAST, entry);
        return entry;
    }

    /** As {@link #push(int, boolean)}, for a container that colons do not close. */
    int push(Predicate<Line> closes, boolean continues) {
        tested = new Tested(push(Integer.MAX_VALUE, continues), closes, tested);
        return tested.entry();
    }

    void pop() {
        int entry = entries.size() - STRIDE;
        tested = tested != null && tested.entry() == entry ? tested.outer() : tested;
        entries.set(entries.get(entry + FIRST) + LAST, entry - STRIDE);
        entries.truncate(entry);
    }

    /** How many containers the stretch has from an entry on. */
    int length(int entry) {
        return (entries.get(entries.get(entry + FIRST) + LAST) - entry) / STRIDE + 1;
    }

    /** How many of those a line stays in. If that is not all, it closes the next. */
    int passed(int entry, Line line) {
        int colons = colons(line);
        int high = length(entry);
        int low = colons == 0 ? high : 0;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (entries.get(entry + middle * STRIDE + SHORTEST) > colons) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (tested != null
                && tested.entry() >= entry
                && tested.entry() < entry + low * STRIDE
                && tested.closes().test(line)) {
            return (tested.entry() - entry) / STRIDE;
        }
        return low;
    }
}
