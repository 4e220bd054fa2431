package dev.twinmark.cli.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.cli.io.Failures;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;

/** The protocol of {@code batch}: one line of JSON in, one line out. */
public final class JsonLines {
    /** A longer output is not held: once it is known to be within the limits, it is made again and streamed. */
    private static final int MOST_HELD = 4 << 20;

    private final Renderer renderer;
    private final long maxInput;

    public JsonLines(Renderer renderer, long maxInput) {
        this.renderer = renderer;
        this.maxInput = maxInput;
    }

    /** Answers each line, and flushes the answer, before it reads the next. */
    public void answerAll(String name, Reader requests, OutputStream out) throws IOException {
        Writer answers = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        for (RequestLines line = new RequestLines(name, requests); line.next(); ) {
            answer(line, answers);
            answers.write("\"}\n");
            answers.flush();
        }
    }

    private void answer(RequestLines line, Writer out) throws IOException {
        Writer string = new StringContent(out);
        Held held = new Held();
        String markdown;
        try {
            markdown = Request.markdownOf(line, maxInput);
            renderer.render(markdown, held);
        } catch (RuntimeException | VirtualMachineError e) {
            out.write("{\"error\": \"");
            string.write(e instanceof Renderer.Refusal ? String.valueOf(e.getMessage()) : Failures.describe(e));
            return;
        }
        out.write("{\"output\": \"");
        if (held.whole) {
            string.append(held.text);
        } else {
            renderer.render(markdown, string);
        }
    }

    /** Keeps what is written, if that is little. */
    private static final class Held extends Sink {
        final StringBuilder text = new StringBuilder();
        boolean whole = true;

        @Override
        public void write(char[] chars, int offset, int length) {
            whole &= length <= MOST_HELD - text.length();
            if (whole) {
                text.append(chars, offset, length);
            }
        }
    }

    /** The three line separators that JSON allows in a string are escaped too, for readers that split at them. */
    private static final class StringContent extends Sink {
        private final Writer out;

        StringContent(Writer out) {
            this.out = out;
        }

        @Override
        public void write(char[] chars, int offset, int length) throws IOException {
            int plain = offset;
            for (int i = offset; i < offset + length; i++) {
                char c = chars[i];
                if (c < ' ' || c == '"' || c == '\\' || c == 0x85 || c == 0x2028 || c == 0x2029) {
                    int kind = "\"\\\b\f\n\r\t".indexOf(c);
                    out.write(chars, plain, i - plain);
                    out.write(kind < 0 ? String.format("\\u%04X", (int) c) : "\\" + "\"\\bfnrt".charAt(kind));
                    plain = i + 1;
                }
            }
            out.write(chars, plain, offset + length - plain);
        }
    }
}
