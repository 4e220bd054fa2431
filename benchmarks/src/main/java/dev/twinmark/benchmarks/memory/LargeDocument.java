package dev.twinmark.benchmarks.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.Extension;
import dev.twinmark.LimitExceededException;
import dev.twinmark.Markdown;
import dev.twinmark.benchmarks.Corpus;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Locale;

/** The program that {@link MemoryCommand} runs in a small heap: it renders one large document and prints one line. */
public final class LargeDocument {
    /** More than the buffers of one workspace can come to. */
    private static final long MOST_KEPT = 2 << 20;

    private static final String FOOTNOTE = "Text[^only].\n\n[^only]: A footnote.\n\n";

    enum Dialect {
        COMMONMARK,
        GFM,
        GFM_AND_A_FOOTNOTE,
        IDS_AND_A_REWRITER;

        Markdown markdown() {
            return switch (this) {
                case COMMONMARK -> Markdown.commonMark();
                case GFM -> Markdown.gfm();
                case IDS_AND_A_REWRITER ->
                    Markdown.builder()
                            .gfm()
                            .headingIds(true)
                            .headingIdPrefix("user-")
                            .urlRewriter((url, node) -> url)
                            .build();
                case GFM_AND_A_FOOTNOTE ->
                    Markdown.builder().gfm().extensions(Extension.FOOTNOTES).build();
            };
        }
    }

    enum Input {
        STRING,
        BYTES
    }

    private record Rendering(long length, double seconds) {}

    private LargeDocument() {}

    /** Takes a corpus folder, a size in bytes, a {@link Dialect} and an {@link Input}. */
    public static void main(String[] args) throws IOException {
        Dialect dialect = Dialect.valueOf(args[2]);
        Input input = Input.valueOf(args[3]);
        byte[] corpus = String.join("\n\n", Corpus.read(Path.of(args[0])))
                .concat("\n\n")
                .getBytes(UTF_8);
        // Classes and their tables are loaded first, so that they do not count as kept.
        render(dialect, input, "*é* &amp; [a](b)\n".getBytes(UTF_8), 1);
        long before = reachable();
        try {
            Rendering rendering = render(dialect, input, corpus, Integer.parseInt(args[1]));
            long kept = Math.max(0, reachable() - before);
            System.out.printf(
                    Locale.ROOT,
                    "%,d %s of HTML in %.1f s of CPU; %,d KB stay reachable%n",
                    rendering.length(),
                    input == Input.STRING ? "characters" : "bytes",
                    rendering.seconds(),
                    kept / 1000);
            System.exit(kept > MOST_KEPT ? 1 : 0);
        } catch (OutOfMemoryError | LimitExceededException e) {
            System.out.println(e);
            System.exit(1);
        } finally {
            Reference.reachabilityFence(corpus);
        }
    }

    /** The caller's copy of the document stays reachable throughout the call, as it would in an application. */
    private static Rendering render(Dialect dialect, Input input, byte[] corpus, int size) {
        Markdown markdown = dialect.markdown();
        Object document =
                input == Input.BYTES ? repeat(dialect, corpus, size) : new String(repeat(dialect, corpus, size), UTF_8);
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        try {
            long length = document instanceof String text
                    ? markdown.toHtml(text).length()
                    : markdown.toHtml((byte[]) document).length;
            return new Rendering(length, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
        } finally {
            Reference.reachabilityFence(document);
        }
    }

    private static byte[] repeat(Dialect dialect, byte[] corpus, int size) {
        byte[] start = (dialect == Dialect.GFM_AND_A_FOOTNOTE ? FOOTNOTE : "").getBytes(UTF_8);
        int copies = (size + corpus.length - 1) / corpus.length;
        ByteBuffer document =
                ByteBuffer.allocate(start.length + copies * corpus.length).put(start);
        while (document.hasRemaining()) {
            document.put(corpus);
        }
        return document.array();
    }

    private static long reachable() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
