package dev.twinmark.cli.io;

import dev.twinmark.LimitExceededException;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.options.ProposalException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Puts a failure into words for the user. */
public final class Failures {
    /** The environment variable that adds a stack trace to the message. */
    public static final String TRACE_VARIABLE = "TWINMARK_TRACE";

    private Failures() {}

    public static String describe(Throwable failure) {
        boolean wrapper = failure instanceof UncheckedIOException
                || failure instanceof ExecutionException
                || failure instanceof CompletionException;
        if (wrapper && failure.getCause() != null) {
            return describe(failure.getCause());
        }
        if (failure instanceof CommandException
                || failure instanceof ModelLimitException
                || failure instanceof ProposalException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof LimitExceededException e) {
            return (e.line() > 0 ? "line " + e.line() + ": " : "") + limit(e.limit(), e.value());
        }
        if (failure instanceof IOException e) {
            return (e instanceof FileSystemException file ? file.getFile() + ": " : "") + CommandException.reason(e);
        }
        if (failure instanceof OutOfMemoryError) {
            return outOfMemory();
        }
        if (failure instanceof InterruptedException) {
            return "interrupted";
        }
        return "internal error: " + failure + ". This is a fault in Twinmark; set " + TRACE_VARIABLE
                + "=1 for a trace to report.";
    }

    /** The library's message names a method of its builder. This one names the flag. */
    public static String limit(LimitExceededException.Limit limit, long value) {
        return switch (limit) {
            case INPUT -> "the input limit of " + value + " bytes is exceeded. Raise it with --max-input.";
            case NESTING -> "the nesting limit of " + value + " levels is exceeded. Raise it with --max-nesting.";
            case EXPANSION ->
                "the expansion limit of " + value + " bytes, for what references, table padding and line prefixes"
                        + " add, is exceeded. Raise it with --max-expansion.";
        };
    }

    private static String outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        String larger = "-Xmx" + Math.max(1, (megabytes * 2 + 1023) / 1024) + "g";
        return "out of memory: Java's heap of " + megabytes + " MB is too small for this input. Allow more with"
                + " TWINMARK_JAVA_OPTS=" + larger + ", or with java " + larger + " -jar twinmark.jar.";
    }
}
