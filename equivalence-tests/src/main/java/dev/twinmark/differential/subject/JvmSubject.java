package dev.twinmark.differential.subject;

import dev.twinmark.differential.subject.Outcome.Failure;
import dev.twinmark.differential.subject.Outcome.Html;
import dev.twinmark.differential.subject.Outcome.Kind;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;

/** Calls a parser in this JVM, on a thread that can be abandoned. */
final class JvmSubject implements Subject {
    private final String name;
    private final MarkdownParser parser;
    private final Map<Thread, Future<Outcome>> calls = new ConcurrentHashMap<>();
    private volatile boolean closed;

    JvmSubject(String name, MarkdownParser parser) {
        this.name = name;
        this.parser = parser;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Outcome render(String markdown, Duration timeout) {
        Future<Outcome> call = Background.start(() -> call(parser, markdown));
        calls.put(Thread.currentThread(), call);
        try {
            if (closed) {
                throw new CancellationException("closed");
            }
            return Background.await(call, System.nanoTime() + timeout.toNanos()).orElseGet(() -> Failure.hang(timeout));
        } finally {
            call.cancel(true);
            calls.remove(Thread.currentThread());
        }
    }

    static Outcome call(MarkdownParser parser, String markdown) {
        try {
            String html = parser.toHtml(markdown);
            if (html == null) {
                return new Failure(Kind.GARBAGE, "null in place of HTML");
            }
            int limit = Output.limitFor(markdown);
            return html.length() > limit ? Failure.flood(limit) : new Html(html);
        } catch (Exception | Error e) {
            return new Failure(Kind.CRASH, e.toString());
        }
    }

    @Override
    public void close() {
        closed = true;
        calls.values().forEach(call -> call.cancel(true));
    }
}
