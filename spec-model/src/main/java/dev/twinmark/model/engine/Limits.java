package dev.twinmark.model.engine;

import dev.twinmark.model.ModelLimitException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** What the model refuses, so that no document and no grammar can hang it, or exhaust its stack. */
public final class Limits {
    private Limits() {}

    /** UTF-16 units in a document. */
    public static final int SIZE = 8 << 20;

    /** Containers inside containers; and, apart from those, inlines inside inlines. */
    public static final int NESTING = 128;

    /** Calls of rules inside each other. Each bracket that is open takes a few. */
    public static final int CALLS = 60_000;

    /** A step is a look at one character, a call or a test. Ordinary text takes about ten for each character. */
    public static final long BASE_STEPS = 50_000_000;

    public static final long STEPS_PER_CHARACTER = 150;

    /** Enough for {@link #CALLS}. Only the part that is used takes memory. */
    private static final long LARGE_STACK = 512L << 20;

    /** Checks a depth. */
    public static void nesting(int depth) {
        if (depth > NESTING) {
            throw tooDeep("the document nests more than " + NESTING + " levels deep, which is the model's limit");
        }
    }

    static ModelLimitException tooManyCalls(int line) {
        return tooDeep("rules call each other more than " + CALLS
                + " deep, which is the model's limit (reached near line " + line + ")");
    }

    private static ModelLimitException tooDeep(String message) {
        return new ModelLimitException(ModelLimitException.Limit.NESTING, message);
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

    /** Does the work, and does it again on a thread with a large stack if this thread's is too small. */
    public static <T> T withEnoughStack(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError small) {
            try {
                return CompletableFuture.supplyAsync(
                                work, task -> new Thread(null, task, "twinmark-model", LARGE_STACK).start())
                        .join();
            } catch (CompletionException e) {
                if (e.getCause() instanceof StackOverflowError) {
                    throw tooDeep("the document nests more deeply than the model's stack can follow");
                } else if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
    }
}
