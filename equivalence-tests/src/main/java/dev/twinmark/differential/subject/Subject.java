package dev.twinmark.differential.subject;

import java.time.Duration;

/** A parser under test. Any number of threads may use one at the same time. */
public interface Subject extends AutoCloseable {

    /** A shell command that is started for each document, with Markdown on its input and HTML on its output. */
    static Subject command(String command) {
        return new CommandSubject(command);
    }

    /** A long-lived shell command that speaks the JSON lines of {@code twinmark batch}; one process per thread. */
    static Subject batch(String command) {
        return new BatchSubject(command);
    }

    /**
     * A parser in this JVM. A call that hangs is interrupted and abandoned, since a thread cannot be killed; to
     * have it killed, run the parser under {@link BatchServer}.
     */
    static Subject of(String name, MarkdownParser parser) {
        return new JvmSubject(name, parser);
    }

    /** What reports call this subject: its command, or the name it was given. */
    String name();

    /**
     * Renders one document. Whatever the parser does wrong is an {@link Outcome.Failure}, after which the subject can
     * be used again.
     *
     * @param timeout how long the parser may take; the start of a long-lived process is allowed for separately
     * @throws SubjectUnavailableException if the command cannot be run at all
     * @throws java.util.concurrent.CancellationException if the subject is closed or the thread is interrupted
     */
    Outcome render(String markdown, Duration timeout);

    /** Stops every process that this subject started, with its children, and cancels the calls in progress. */
    @Override
    void close();
}
