package dev.twinmark.benchmarks.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.Document;
import dev.twinmark.LimitExceededException;
import dev.twinmark.Markdown;
import dev.twinmark.benchmarks.hostile.Settings;
import dev.twinmark.benchmarks.hostile.Shape;
import dev.twinmark.benchmarks.hostile.Shapes;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/**
 * The program that {@link MemoryCommand} runs in a small heap: it puts hostile shapes through every format, returned whole
 * and streamed, under the default limits. Each call must end in a result or in a refusal.
 */
public final class HostileDocuments {
    static final int SIZE = 1 << 20;

    /** One character beyond Latin-1 doubles the size of a string. */
    private static final String WIDE = "\n\n漢\n";

    @FunctionalInterface
    private interface Call {
        void run() throws IOException;
    }

    private int rendered;
    private int refused;
    private int failed;

    private HostileDocuments() {}

    /** Takes the text that a shape must have in its name. */
    public static void main(String[] args) throws IOException {
        HostileDocuments run = new HostileDocuments();
        List<Shape> shapes = named(args[0]);
        for (Shape shape : shapes) {
            String source = fitted(shape);
            Settings options = shape.settings().with(Settings.EXTENSIONS).with("smart", "sourcepos", "heading-ids");
            run.allFormats(shape, shape.settings(), source);
            run.html(shape + " with " + options, options.builder().build(), source + WIDE);
            run.allFormats(shape, shape.settings().withEverything(), source + WIDE);
        }
        System.out.printf(
                Locale.ROOT,
                "%,d shapes: %,d calls rendered, %,d refused by a limit, %,d out of memory%n",
                shapes.size(),
                run.rendered,
                run.refused,
                run.failed);
        System.exit(run.failed > 0 ? 1 : 0);
    }

    static List<Shape> named(String text) {
        return Shapes.all().stream()
                .filter(shape -> ("hostile " + shape.name()).contains(text))
                .toList();
    }

    /** A shape's size is in characters, and rough. */
    private static String fitted(Shape shape) {
        int size = SIZE;
        String source = shape.document(size);
        for (long bytes; (bytes = source.getBytes(UTF_8).length) > SIZE; source = shape.document(size)) {
            size = (int) (size * (SIZE - 64L) / bytes);
        }
        return source;
    }

    private void html(String name, Markdown markdown, String source) throws IOException {
        attempt(name, "toHtml(String)", () -> markdown.toHtml(source));
        attempt(name, "toHtml(byte[])", () -> markdown.toHtml(source.getBytes(UTF_8)));
        attempt(name, "toHtml(String, Appendable)", () -> markdown.toHtml(source, Writer.nullWriter()));
    }

    private void allFormats(Shape shape, Settings settings, String source) throws IOException {
        String name = shape + " with " + settings;
        Markdown markdown = settings.builder().build();
        html(name, markdown, source);
        attempt(name, "parse", () -> formatsOfTree(name, markdown, markdown.parse(source)));
    }

    private void formatsOfTree(String name, Markdown markdown, Document tree) throws IOException {
        Writer nowhere = Writer.nullWriter();
        attempt(name, "toHtml(Document)", () -> markdown.toHtml(tree));
        attempt(name, "toXml", () -> markdown.toXml(tree));
        attempt(name, "toJson", () -> markdown.toJson(tree));
        attempt(name, "toText", () -> markdown.toText(tree));
        attempt(name, "toCommonMark", () -> markdown.toCommonMark(tree));
        attempt(name, "toXml(Appendable)", () -> markdown.toXml(tree, nowhere));
        attempt(name, "toJson(Appendable)", () -> markdown.toJson(tree, nowhere));
        attempt(name, "toCommonMark(Appendable)", () -> markdown.toCommonMark(tree, nowhere));
    }

    private void attempt(String name, String operation, Call call) throws IOException {
        try {
            call.run();
            rendered++;
        } catch (LimitExceededException e) {
            refused++;
        } catch (OutOfMemoryError e) {
            failed++;
            System.out.println("OUT OF MEMORY: " + operation + " of " + name);
        }
    }
}
