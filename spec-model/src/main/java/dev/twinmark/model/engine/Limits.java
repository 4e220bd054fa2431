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

    /** How deep calls may go on the caller's own stack. To wait for it to overflow could spoil a class that is being loaded. */
    private static final int SHALLOW_CALLS = 256;

    private static final class Deep extends Thread {
        Deep(Runnable task) {
            super(null, task, "twinmark-model", LARGE_STACK);
        }
    }

    /** How deep calls may go on this thread. */
    static int callsHere() {
        return Thread.currentThread() instanceof Deep ? CALLS : SHALLOW_CALLS;
    }

    /** Checks a depth. */
    public static void nesting(int depth) {
        if (depth > NESTING) {
            throw tooDeep("the document nests more than " + NESTING + " levels deep, which is the model's limit");
        }
    }

    /** On the caller's thread this starts the work again, by way of {@link #withEnoughStack}. */
    static ModelLimitException tooManyCalls(Supplier<Integer> line) {
        if (callsHere() < CALLS) {
            throw new StackOverflowError();
        }
        return tooDeep("rules call each other more than " + CALLS
                + " deep, which is the model's limit (reached near line " + line.get() + ")");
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
                return CompletableFuture.supplyAsync(work, task -> new Deep(task).start())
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
