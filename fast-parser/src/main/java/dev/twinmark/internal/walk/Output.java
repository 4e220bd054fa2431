package dev.twinmark.internal.walk;

import dev.twinmark.Document;
import dev.twinmark.LimitExceededException;
import dev.twinmark.Node;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.output.HeldText;
import dev.twinmark.internal.output.SizeLimit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a writer of the tree puts its characters, in pieces, and what it has spent of the expansion limit. */
public final class Output {
    private static final int PIECE = 1 << 14;
    /** The most characters that are held back from an {@link Appendable}. */
    private static final int HELD = 1 << 22;

    private final StringBuilder buffer = new StringBuilder();
    /** Null if the buffer keeps everything until it is taken. */
    private final @Nullable Consumer<String> sink;

    private final Document document;
    private final long limit;
    private long spent;
    private long flushed;
    private Node current;

    private Output(Document document, Options options, @Nullable Consumer<String> sink) {
        this.document = document;
        this.current = document;
        this.limit = options.expansionLimit(document.source().length());
        this.sink = sink;
    }

    /** For many short texts that share one limit. Each is read with {@link #take}. */
    public static Output scratch(Document document, Options options) {
        return new Output(document, options, null);
    }

    /** All that a writer writes. */
    public static String collect(Document document, Options options, Consumer<Output> writer) {
        HeldText held = new HeldText(new SizeLimit(document, options));
        new Output(document, options, held::append).run(writer);
        return held.toString();
    }

    /**
     * Appends what a writer writes, or nothing if a limit refuses it. Output that is too large to hold until that is
     * known is written twice, the first time to nowhere.
     */
    public static void stream(Document document, Options options, Consumer<Output> writer, Appendable to)
            throws IOException {
        List<String> held = new ArrayList<>();
        long[] length = {0};
        new Output(document, options, piece -> {
                    length[0] += piece.length();
                    if (length[0] <= HELD) {
                        held.add(piece);
                    }
                })
                .run(writer);
        if (length[0] <= HELD) {
            for (String piece : held) {
                to.append(piece);
            }
            return;
        }
        held.clear();
        try {
            new Output(document, options, piece -> append(to, piece)).run(writer);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static void append(Appendable to, String piece) {
        try {
            to.append(piece);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void run(Consumer<Output> writer) {
        writer.accept(this);
        flush();
    }

    private void flush() {
        if (sink != null) {
            sink.accept(take());
        }
    }

    /** Empties the buffer. */
    public String take() {
        String piece = buffer.toString();
        flushed += buffer.length();
        buffer.setLength(0);
        return piece;
    }

    /** What to append to. It is always the same object. */
    public StringBuilder buffer() {
        return buffer;
    }

    /** Hands on what the buffer holds, if that is enough for a piece. */
    public void drain() {
        if (buffer.length() >= PIECE) {
            flush();
        }
    }

    /** The characters written so far. */
    public long length() {
        return flushed + buffer.length();
    }

    /** Names the node whose line a refusal reports. */
    public void at(Node node) {
        current = node;
    }

    /** Counts output that the size of the source does not bound. */
    public void charge(long bytes) {
        spent += bytes;
        if (spent > limit) {
            throw new LimitExceededException(
                    LimitExceededException.Limit.EXPANSION, limit, Spans.line(document, current));
        }
    }
}
