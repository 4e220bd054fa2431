package dev.twinmark.cli.io;

import dev.twinmark.LimitExceededException;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.options.ProposalException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Takes a command through the documents under its paths, with progress. One bad document does not stop the rest. */
public final class DocumentLoop {
    /** How many documents each thread may be ahead of the one that is being reported. */
    private static final int AHEAD = 8;

    private static final long STACK_BYTES = 16 << 20;
    private static final long PROGRESS_MILLISECONDS = 200;

    private DocumentLoop() {}

    /** What a command does with one document. */
    public interface Step {
        /** What is written to {@code out} reaches standard output when the step returns. */
        void apply(SourceFile file, PrintWriter out);
    }

    /** A step in two parts: the work, on any thread, gives what is then done in the documents' order on the caller's. */
    public interface Work {
        Consumer<PrintWriter> apply(SourceFile file);
    }

    /** How many documents went through the step, and how many were reported as unreadable or past a limit. */
    public record Summary(int done, int failed) {
        /** The exit status, given whether the steps found anything. */
        public int status(boolean found) {
            if (failed > 0) {
                return ExitStatus.ERROR;
            }
            return found ? ExitStatus.FOUND : ExitStatus.OK;
        }
    }

    /** Every step runs on the caller's thread. See {@link MarkdownFiles#find} for what the paths mean. */
    public static Summary run(List<String> paths, Decoding decoding, Terminal terminal, Step step) {
        return report(MarkdownFiles.find(paths), terminal, terminal.out(), (input, stillWaiting) -> {
            SourceFile file = decoding.read(input, terminal);
            return out -> step.apply(file, out);
        });
    }

    /** Works on as many documents at once as there are cores. The output is what one core would give. */
    public static Summary runOnAllCores(
            List<Input> inputs, Decoding decoding, Terminal terminal, PrintWriter out, Work work) {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(null, task, "documents", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
        Iterator<Input> unstarted = inputs.iterator();
        Deque<Future<Consumer<PrintWriter>>> started = new ArrayDeque<>();
        try {
            return report(inputs, terminal, out, (input, stillWaiting) -> {
                while (unstarted.hasNext() && started.size() < threads * AHEAD) {
                    Input later = unstarted.next();
                    started.add(pool.submit(() -> work.apply(decoding.read(later, terminal))));
                }
                return await(started.remove(), stillWaiting);
            });
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> T await(Future<T> result, Runnable stillWaiting) {
        while (true) {
            try {
                return result.get(PROGRESS_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                stillWaiting.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CommandException(Failures.describe(e), e);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }
    }

    private static Summary report(
            List<Input> inputs,
            Terminal terminal,
            PrintWriter out,
            BiFunction<Input, Runnable, Consumer<PrintWriter>> next) {
        int failed = 0;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            for (int i = 0; i < inputs.size(); i++) {
                Input input = inputs.get(i);
                String place = (i + 1) + " of " + inputs.size() + ": " + input.name();
                progress.update(place);
                StringWriter printed = new StringWriter();
                String failure = "";
                try {
                    // Nothing is shown while somebody may be typing the document.
                    next.apply(input, input.path() == null ? () -> {} : () -> progress.update(place))
                            .accept(new PrintWriter(printed));
                } catch (CommandException e) {
                    failure = Failures.describe(e);
                } catch (ProposalException e) {
                    failure = e.getMessage() + " (" + input.name() + ")";
                } catch (ModelLimitException | LimitExceededException | OutOfMemoryError e) {
                    failure = input.name() + ": " + Failures.describe(e);
                }
                if (!printed.getBuffer().isEmpty()) {
                    progress.clear();
                    out.append(printed.getBuffer()).flush();
                }
                if (!failure.isEmpty()) {
                    progress.clear();
                    terminal.report(failure);
                    failed++;
                }
            }
        }
        return new Summary(inputs.size() - failed, failed);
    }
}
