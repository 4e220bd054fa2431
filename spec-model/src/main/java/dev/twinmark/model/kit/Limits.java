package dev.twinmark.model.kit;

import dev.twinmark.model.ModelLimitException;

/** What the model refuses, so that no document can hang it or overflow its stack. */
public final class Limits {
    private Limits() {}

    /** UTF-16 units in a document. */
    public static final int SIZE = 8 << 20;

    /** Containers inside containers; and, apart from those, brackets inside brackets and inlines inside inlines. */
    public static final int NESTING = 128;

    /** A step is a look at one character or one inline. Ordinary text takes about ten for each character. */
    public static final long BASE_STEPS = 50_000_000;

    public static final long STEPS_PER_CHARACTER = 150;

    /** Counts work that is not a look at the input, such as text that a rule adds to the output. */
    public static void spend(long steps) {
        Run.current().spend(steps);
    }

    /** The depth, if it is allowed. */
    public static int nesting(int depth) {
        if (depth > NESTING) {
            throw new ModelLimitException(
                    ModelLimitException.Limit.NESTING,
                    "the document nests more than " + NESTING + " levels deep, which is the model's limit");
        }
        return depth;
    }

    static long stepsFor(String source) {
        if (source.length() > SIZE) {
            throw new ModelLimitException(
                    ModelLimitException.Limit.SIZE,
                    "the document has " + source.length() + " characters, and the model's limit is " + SIZE);
        }
        return BASE_STEPS + STEPS_PER_CHARACTER * source.length();
    }

    static ModelLimitException tooMuchWork(long steps, int line) {
        return new ModelLimitException(
                ModelLimitException.Limit.WORK,
                "the document takes more than " + steps
                        + " steps, which is the model's limit for its size (reached in the block near line " + line
                        + ")");
    }

    static ModelLimitException stackTooSmall() {
        return new ModelLimitException(
                ModelLimitException.Limit.NESTING,
                "the document nests more deeply than the model can follow on this thread's stack");
    }
}
