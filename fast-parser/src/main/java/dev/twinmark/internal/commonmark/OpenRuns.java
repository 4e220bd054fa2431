package dev.twinmark.internal.commonmark;

import org.jspecify.annotations.Nullable;

/**
 * The delimiter runs that can still open, as an immutable stack. Each entry knows the nearest opener for every class of
 * closer, so a search can go back to any earlier stack and no look-up scans.
 */
final class OpenRuns {
    /** What the pairing rules ask about a run. */
    record Shape(char character, int length, boolean canOpen, boolean canClose) {}

    private static final String CHARACTERS = "*_~=+";
    /** A closer's class is its character, whether it can also open, and its length modulo 3. */
    private static final int CLASSES_PER_CHARACTER = 6;

    static final OpenRuns NONE = new OpenRuns();

    private final OpenRuns below;
    private final Shape shape;
    private final int remaining;
    /** The run's openers that are not yet closed are the pieces from here up to {@link #to}. */
    private final int from;

    private final int to;
    private final @Nullable OpenRuns[] nearest;

    private OpenRuns() {
        below = this;
        shape = new Shape(' ', 0, false, false);
        remaining = 0;
        from = 0;
        to = 0;
        nearest = new OpenRuns[CHARACTERS.length() * CLASSES_PER_CHARACTER];
    }

    private OpenRuns(OpenRuns below, Shape shape, int remaining, int from, int to) {
        this.below = below;
        this.shape = shape;
        this.remaining = remaining;
        this.from = from;
        this.to = to;
        this.nearest = below.nearest.clone();
        for (int modulo = 0; modulo < 3; modulo++) {
            boolean multipleOfThree = shape.character() != '='
                    && shape.character() != '+'
                    && modulo != 0
                    && (modulo + shape.length()) % 3 == 0;
            if (!multipleOfThree) {
                nearest[classOf(shape.character(), /* canOpen= */ true, modulo)] = this;
            }
            if (!multipleOfThree || !shape.canClose()) {
                nearest[classOf(shape.character(), /* canOpen= */ false, modulo)] = this;
            }
        }
    }

    private static int classOf(char character, boolean canOpen, int length) {
        return CHARACTERS.indexOf(character) * CLASSES_PER_CHARACTER + (canOpen ? 3 : 0) + length % 3;
    }

    OpenRuns push(Shape shape, int remaining, int from, int to) {
        return new OpenRuns(this, shape, remaining, from, to);
    }

    /** The stack from the run that a closer would pair with downwards, or null. */
    @Nullable
    OpenRuns nearestFor(Shape closer) {
        OpenRuns opener =
                closer.canClose() ? nearest[classOf(closer.character(), closer.canOpen(), closer.length())] : null;
        return opener != null && closer.character() == '~' && opener.shape.length() != closer.length() ? null : opener;
    }

    /** The stack after the top run's innermost opener, of so many characters, has been closed. */
    OpenRuns without(int used) {
        return remaining == used ? below : below.push(shape, remaining - used, from, to - 1);
    }

    int remaining() {
        return remaining;
    }

    /** The index of the top run's innermost opener, or -1 if only bare characters are left of it. */
    int lastPiece() {
        return to > from ? to - 1 : -1;
    }
}
