package dev.twinmark.differential.subject;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.twinmark.differential.subject.Outcome.Failure;
import dev.twinmark.differential.subject.Outcome.Html;
import dev.twinmark.differential.subject.Outcome.Kind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Future;

/** Keeps a process for each thread that is rendering, and replaces one that misbehaves. */
final class BatchSubject implements Subject {
    /** A new process first gets this document, so that the time it takes to start is not held against a real one. */
    private static final String GREETING = "a\n";

    private static final Duration LEAST_START_TIME = Duration.ofSeconds(15);
    private static final Failure ENDED = new Failure(Kind.CRASH, "closed its output without an answer");

    private final String command;
    private final Children children;
    private final Deque<Child> idle = new ConcurrentLinkedDeque<>();
    private volatile boolean hasAnswered;

    /** An answer, and whether the process is still in step with the requests. */
    private record Reply(Outcome outcome, boolean inStep) {
        static Reply broken(Outcome outcome) {
            return new Reply(outcome, false);
        }
    }

    BatchSubject(String command) {
        this.command = command;
        this.children = new Children(command);
    }

    @Override
    public String name() {
        return command;
    }

    @Override
    public Outcome render(String markdown, Duration timeout) {
        Child waiting = idle.pollFirst();
        Child child = waiting != null ? waiting : children.start();
        boolean inStep = false;
        try {
            Reply reply = waiting != null ? ask(child, markdown, timeout) : greetAndAsk(child, markdown, timeout);
            children.requireOpen();
            inStep = reply.inStep();
            return reply.outcome();
        } finally {
            if (inStep) {
                idle.addFirst(child);
            } else {
                children.kill(child);
            }
        }
    }

    private Reply greetAndAsk(Child child, String markdown, Duration timeout) {
        Reply greeting = ask(child, GREETING, timeout.compareTo(LEAST_START_TIME) > 0 ? timeout : LEAST_START_TIME);
        if (!greeting.inStep()) {
            return greeting;
        }
        hasAnswered = true;
        return ask(child, markdown, timeout);
    }

    private Reply ask(Child child, String markdown, Duration timeout) {
        long deadline = System.nanoTime() + timeout.toNanos();
        Future<Reply> exchange = Background.start(() -> exchange(child, markdown));
        Optional<Reply> reply = Background.await(exchange, deadline);
        boolean unanswered = reply.isEmpty() || reply.get().outcome().equals(ENDED);
        if (unanswered && child.endsBy(deadline)) {
            if (!hasAnswered) {
                child.requireRunnable();
            }
            return Reply.broken(child.crash());
        }
        return reply.orElseGet(() -> Reply.broken(Failure.hang(timeout)));
    }

    private static Reply exchange(Child child, String markdown) {
        try {
            child.input().write(BatchLines.write(BatchLines.MARKDOWN, markdown).getBytes(US_ASCII));
            child.input().flush();
        } catch (IOException e) {
            // The process stopped reading. What it wrote before that tells how it failed.
        }
        try {
            return readReply(child.output(), Output.limitFor(markdown));
        } catch (IOException e) {
            return Reply.broken(ENDED);
        }
    }

    private static Reply readReply(InputStream output, int limit) throws IOException {
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        byte[] buffer = new byte[8192];
        while (received.size() <= limit) {
            int count = output.read(buffer);
            if (count < 0) {
                return Reply.broken(ENDED);
            }
            received.write(buffer, 0, count);
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n') {
                    return parse(Output.decode(received.toByteArray()));
                }
            }
        }
        return Reply.broken(Failure.flood(limit));
    }

    private static Reply parse(Outcome decoded) {
        if (decoded instanceof Failure) {
            return Reply.broken(decoded);
        }
        Map<String, String> members = BatchLines.read(decoded.text());
        String html = members.get(BatchLines.OUTPUT);
        String error = members.get(BatchLines.ERROR);
        if (error != null) {
            return new Reply(new Failure(Kind.CRASH, error), true);
        }
        return html != null
                ? new Reply(new Html(html), true)
                : Reply.broken(Output.garbage("an answer that is not one line {\"output\": \"...\"}", decoded.text()));
    }

    @Override
    public void close() {
        children.close();
    }
}
