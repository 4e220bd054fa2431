package dev.twinmark.differential.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.differential.subject.Outcome.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Starts a command for each document. */
final class CommandSubject implements Subject {
    /** How long output may stay open after the command has ended, before what holds it is taken for a stray child. */
    private static final long LINGER = TimeUnit.MILLISECONDS.toNanos(250);

    private final String command;
    private final Children children;
    private volatile boolean hasAnswered;

    CommandSubject(String command) {
        this.command = command;
        this.children = new Children(command);
    }

    @Override
    public String name() {
        return command;
    }

    @Override
    public Outcome render(String markdown, Duration timeout) {
        Child child = children.start();
        Outcome outcome = render(child, markdown, timeout);
        // A Ctrl-C that was meant for us can reach a process just as it starts. That is no crash unless it recurs.
        return child.wasInterrupted() ? render(children.start(), markdown, timeout) : outcome;
    }

    private Outcome render(Child child, String markdown, Duration timeout) {
        boolean orderly = false;
        try {
            Outcome outcome = run(child, markdown, timeout);
            children.requireOpen();
            orderly = outcome instanceof Outcome.Html;
            return outcome;
        } finally {
            if (orderly) {
                hasAnswered = true;
                children.release(child);
            } else {
                children.kill(child);
            }
        }
    }

    private Outcome run(Child child, String markdown, Duration timeout) {
        long deadline = System.nanoTime() + timeout.toNanos();
        int limit = Output.limitFor(markdown);
        Future<byte[]> reading = Background.start(() -> read(child, limit));
        Background.run(() -> write(child, markdown));
        if (!child.endsBy(deadline)) {
            return Failure.hang(timeout);
        }
        Optional<byte[]> output = Background.await(reading, System.nanoTime() + LINGER)
                .or(() -> {
                    child.kill();
                    return Background.await(reading, deadline + LINGER);
                });
        if (output.isEmpty()) {
            return Failure.hang(timeout);
        }
        if (output.get().length > limit) {
            return Failure.flood(limit);
        }
        if (child.succeeded()) {
            return Output.decode(output.get());
        }
        if (!hasAnswered) {
            child.requireRunnable();
        }
        return child.crash();
    }

    private static byte[] read(Child child, int limit) {
        try (InputStream output = child.output()) {
            byte[] bytes = output.readNBytes(limit + 1);
            if (bytes.length > limit) {
                child.kill();
            }
            return bytes;
        } catch (IOException e) {
            return new byte[0];
        }
    }

    private static void write(Child child, String markdown) {
        try (OutputStream input = child.input()) {
            input.write(markdown.getBytes(UTF_8));
        } catch (IOException e) {
            // The command stopped reading. Its output and exit status tell whether that was a fault.
        }
    }

    @Override
    public void close() {
        children.close();
    }
}
