package dev.twinmark.cli.io;

import dev.twinmark.LimitExceededException;
import dev.twinmark.model.ModelLimitException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** Takes a command through the documents under its paths, with progress. One bad document does not stop the rest. */
public final class DocumentLoop {
    private DocumentLoop() {}

    /** What a command does with one document. */
    public interface Step {
        /** What is written to {@code out} reaches standard output when the step returns. */
        void apply(SourceFile file, PrintWriter out);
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

    /** See {@link MarkdownFiles#find} for what the paths mean. */
    public static Summary run(List<String> paths, Decoding decoding, Terminal terminal, Step step) {
        List<Input> inputs = MarkdownFiles.find(paths);
        int failed = 0;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            for (int i = 0; i < inputs.size(); i++) {
                Input input = inputs.get(i);
                progress.update((i + 1) + " of " + inputs.size() + ": " + input.name());
                StringWriter printed = new StringWriter();
                String failure = "";
                try {
                    step.apply(decoding.read(input, terminal), new PrintWriter(printed));
                } catch (CommandException e) {
                    failure = Failures.describe(e);
                } catch (ModelLimitException | LimitExceededException | OutOfMemoryError e) {
                    failure = input.name() + ": " + Failures.describe(e);
                }
                if (!printed.getBuffer().isEmpty()) {
                    progress.clear();
                    terminal.out().append(printed.getBuffer()).flush();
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
