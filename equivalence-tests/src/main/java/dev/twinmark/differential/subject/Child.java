package dev.twinmark.differential.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.differential.subject.Outcome.Failure;
import dev.twinmark.differential.subject.Outcome.Kind;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** One running shell command, with everything that it starts. */
final class Child {
    private static final int NOT_EXECUTABLE = 126;
    private static final int NOT_FOUND = 127;
    private static final int INTERRUPTED = 130;
    private static final int ATTEMPTS_TO_START = 3;
    private static final int ERRORS_KEPT = 2_000;
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    /**
     * Where {@code setsid} exists, each command leads a process group. That finds children whose parent has already
     * gone, and keeps the terminal's Ctrl-C from reaching the subject, where it would look like a crash.
     */
    private static final Optional<File> SETSID = ShellWords.program("setsid").filter(File::isAbsolute);

    private final String command;
    private final Process process;
    private final Future<String> errors;
    private boolean killed;

    Child(String command) {
        List<String> words = new ArrayList<>();
        SETSID.ifPresent(setsid -> words.add(setsid.getPath()));
        words.addAll(ShellWords.of(command));
        this.command = command;
        this.process = start(new ProcessBuilder(words));
        this.errors = Background.start(() -> drain(process.getErrorStream()));
    }

    /** Until it has a group of its own, a process gets the terminal's Ctrl-C, and its start then fails for that alone. */
    private Process start(ProcessBuilder builder) {
        for (int attempt = 1; ; attempt++) {
            try {
                return builder.start();
            } catch (IOException e) {
                if (attempt == ATTEMPTS_TO_START) {
                    throw new SubjectUnavailableException(command, String.valueOf(e.getMessage()));
                }
            }
        }
    }

    OutputStream input() {
        return process.getOutputStream();
    }

    InputStream output() {
        return process.getInputStream();
    }

    /** Whether the command ended before {@link System#nanoTime} reached the deadline. */
    boolean endsBy(long deadline) {
        try {
            return process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            throw Background.interrupted();
        }
    }

    boolean succeeded() {
        return process.exitValue() == 0;
    }

    /** Whether the command has ended as if by Ctrl-C. */
    boolean wasInterrupted() {
        return !process.isAlive() && process.exitValue() == INTERRUPTED;
    }

    /** Throws if the command, which has ended, did so because the shell could not run it. */
    void requireRunnable() {
        int status = process.exitValue();
        String errors = errors();
        boolean shellSyntax = status == 2 && errors.matches("(?is)sh: .*syntax error.*");
        if (status == NOT_FOUND || status == NOT_EXECUTABLE || shellSyntax) {
            String reason =
                    shellSyntax ? "the shell rejects it" : status == NOT_FOUND ? "command not found" : "not executable";
            throw new SubjectUnavailableException(command, errors.isEmpty() ? reason : reason + " (" + errors + ")");
        }
    }

    /** Describes how the command, which has ended, did so. */
    Failure crash() {
        return new Failure(Kind.CRASH, ("exit status " + process.exitValue() + "\n" + errors()).strip());
    }

    synchronized void kill() {
        if (killed) {
            return;
        }
        killed = true;
        List<ProcessHandle> descendants =
                process.isAlive() ? process.descendants().toList() : List.of();
        if (SETSID.isPresent()) {
            killGroup();
        }
        // Through the handle, since Process.destroy also closes streams that another thread may be blocked on.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    private void killGroup() {
        try {
            new ProcessBuilder("sh", "-c", "kill -s KILL -- -" + process.pid())
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.DISCARD)
                    .start()
                    .waitFor(1, TimeUnit.SECONDS);
        } catch (IOException e) {
            // No process can be started; the caller still kills those that it can see.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private String errors() {
        kill();
        return Background.await(errors, System.nanoTime() + SECOND).orElse("");
    }

    /** Keeps the start of a stream and reads the rest, so that the writer never blocks. */
    private static String drain(InputStream stream) {
        try (stream) {
            byte[] start = stream.readNBytes(ERRORS_KEPT);
            stream.transferTo(OutputStream.nullOutputStream());
            return new String(start, UTF_8).strip();
        } catch (IOException e) {
            return "";
        }
    }
}
