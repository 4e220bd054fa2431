package dev.twinmark.benchmarks.stream;

import com.sun.management.ThreadMXBean;
import dev.twinmark.Markdown;
import dev.twinmark.MarkdownStream;
import dev.twinmark.benchmarks.CommandFailure;
import dev.twinmark.benchmarks.Corpus;
import dev.twinmark.benchmarks.Locations;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Feeds texts to a {@link MarkdownStream} in small pieces, beside a peer that renders everything again for each. */
@Command(
        name = "stream",
        description = "Streams 100 KB in pieces of four characters, beside parsing it all again with commonmark-java.")
public final class StreamCommand implements Callable<Integer> {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int TARGET = 100;
    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 5;

    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(TABLES).escapeHtml(true).build();

    @Mixin
    private Locations locations = new Locations();

    @Option(names = "--size", description = "Characters in each text (default: ${DEFAULT-VALUE}).")
    private int size = 100_000;

    @Option(names = "--piece", description = "Characters in each piece (default: ${DEFAULT-VALUE}).")
    private int piece = 4;

    @Option(
            names = "--every",
            description = "Time the peer on one piece in so many, and multiply (default: ${DEFAULT-VALUE}).")
    private int every = 250;

    @Override
    public Integer call() throws IOException {
        CommandFailure.requireRange("--size", size, 1_000, 10_000_000);
        CommandFailure.requireRange("--piece", piece, 1, size);
        CommandFailure.requireRange("--every", every, 1, size / piece);
        Map<String, String> texts = texts();
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            for (String text : texts.values()) {
                stream(pieces(text));
                peer(text);
            }
        }
        System.out.printf("%-22s %12s %16s %8s %12s%n", "Text", "Twinmark", "commonmark-java", "Ratio", "Sent ÷ HTML");
        boolean met = true;
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            met &= report(entry.getKey(), entry.getValue());
        }
        return met ? 0 : 1;
    }

    private boolean report(String name, String text) {
        List<String> pieces = pieces(text);
        double ours = medianMillis(() -> stream(pieces));
        double theirs = medianMillis(() -> peer(text)) * every;
        boolean met = theirs / ours >= TARGET;
        System.out.printf(
                Locale.ROOT,
                "%-22s %9.0f ms %13.0f ms %7.0f× %12.1f%s%n",
                name,
                ours,
                theirs,
                theirs / ours,
                (double) stream(pieces) / Markdown.gfm().toHtml(text).length(),
                met ? "" : "  below the target of " + TARGET + "×");
        return met;
    }

    private Map<String, String> texts() throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Corpus corpus : locations.corpora()) {
            List<String> documents = Corpus.read(corpus.folder());
            texts.put(corpus.name(), repeat("", i -> documents.get(i % documents.size()) + "\n"));
        }
        texts.put("One paragraph", repeat("", i -> "Sentence " + i + " has *some* words and `code` in it. "));
        texts.put("One code block", repeat("```java\n", i -> "    int value" + i + " = compute(a[" + i + "] < b);\n"));
        texts.put("One list", repeat("", i -> "- Item " + i + " has **some** words in it\n"));
        texts.put("One quote", repeat("", i -> "> Paragraph " + i + " has *some* words in it.\n>\n"));
        texts.put("One table", repeat("| Name | Value |\n|---|--:|\n", i -> "| Row **" + i + "** | `" + i + "` |\n"));
        texts.put(
                "Late definitions", repeat("", i -> "See [note " + i + "] here.\n\n[note " + i + "]: /" + i + "\n\n"));
        return texts;
    }

    private String repeat(String start, IntFunction<String> unit) {
        StringBuilder text = new StringBuilder(start);
        for (int i = 0; text.length() < size; i++) {
            text.append(unit.apply(i));
        }
        return text.substring(0, size);
    }

    private List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        for (int at = 0; at < text.length(); at += piece) {
            pieces.add(text.substring(at, Math.min(text.length(), at + piece)));
        }
        return pieces;
    }

    /** Returns the characters sent. */
    private static long stream(List<String> pieces) {
        MarkdownStream stream = Markdown.gfm().stream();
        StringBuilder shown = new StringBuilder();
        long sent = 0;
        for (int i = 0; i <= pieces.size(); i++) {
            MarkdownStream.Update update = i < pieces.size() ? stream.append(pieces.get(i)) : stream.finish();
            update.applyTo(shown);
            sent += update.html().length();
        }
        return sent;
    }

    /** Each prefix that is timed lies in the middle of those that it stands for. */
    private long peer(String text) {
        long written = 0;
        for (int end = (every + 1) / 2 * piece; end <= text.length(); end += every * piece) {
            written += RENDERER.render(PARSER.parse(text.substring(0, end))).length();
        }
        return written;
    }

    private static double medianMillis(LongSupplier work) {
        long[] nanos = LongStream.range(0, ROUNDS)
                .map(round -> {
                    long start = THREADS.getCurrentThreadCpuTime();
                    if (work.getAsLong() == 0) {
                        throw new IllegalStateException("nothing was rendered, so there is nothing to time");
                    }
                    return THREADS.getCurrentThreadCpuTime() - start;
                })
                .sorted()
                .toArray();
        return nanos[ROUNDS / 2] / 1e6;
    }
}
