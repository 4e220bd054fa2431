package dev.twinmark;

import static java.util.Objects.requireNonNull;

import dev.twinmark.internal.Engine;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.stream.Preview;
import dev.twinmark.internal.stream.Shown;
import org.jspecify.annotations.Nullable;

/**
 * Renders Markdown as it arrives, in time proportional to its length. It is not thread-safe.
 *
 * <pre>{@code
 * MarkdownStream stream = markdown.stream();
 * StringBuilder shown = new StringBuilder();
 * for (String piece : pieces) {
 *     stream.append(piece).applyTo(shown);
 * }
 * stream.finish().applyTo(shown);
 * }</pre>
 *
 * <p>After {@link #finish} the HTML is exactly that of {@link Markdown#toHtml(String)}. Before, it is a preview that is
 * just as well-formed and safe: unfinished emphasis, code and math are shown as if closed, an unfinished link is shown
 * as its text, and a last line that could still become something else waits. Source positions and the list of footnotes
 * come with {@code finish}.
 */
public final class MarkdownStream {
    /**
     * A change to the HTML shown so far. Neither part need be well-formed alone; together they are.
     *
     * @param keep how many of its first characters (UTF-16 units) stay
     * @param html what follows them
     */
    public record Update(int keep, String html) {
        /**
         * Makes the change.
         *
         * @param shown the result of all earlier updates of the stream
         */
        public void applyTo(StringBuilder shown) {
            shown.setLength(keep);
            shown.append(html);
        }
    }

    private final Engine engine;
    private final long maxInput;
    private final StringBuilder source = new StringBuilder();
    private final Shown shown = new Shown();
    private final Preview preview;

    /** The source's size in UTF-8, or less if it has lone surrogates. */
    private long size;

    private boolean finished;
    private @Nullable RuntimeException failure;

    MarkdownStream(Engine engine, Options options) {
        this.engine = engine;
        this.maxInput = options.maxInput();
        this.preview = new Preview(engine, options, shown);
    }

    /**
     * Adds text.
     *
     * @param piece any text; it may end anywhere, even within a CRLF or a surrogate pair
     * @return the change to the HTML
     * @throws LimitExceededException if the text so far passes a limit. The stream then throws it again at every call
     * @throws IllegalStateException after {@link #finish}
     */
    public Update append(CharSequence piece) {
        String text = requireNonNull(piece, "piece").toString();
        checkOpen();
        try {
            source.append(text);
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                size += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
            }
            if (size > maxInput) {
                engine.parse(source.toString()); // It refuses, and names the line.
            }
            preview.append(text);
        } catch (RuntimeException e) {
            failure = e;
            throw e;
        }
        return shown.update();
    }

    /**
     * Ends the text, and renders it once as a whole.
     *
     * @return the last change to the HTML
     * @throws LimitExceededException if the text passes a limit
     * @throws IllegalStateException if it has been called before
     */
    public Update finish() {
        checkOpen();
        finished = true;
        shown.replace(0, engine.toHtml(source.toString()));
        return shown.update();
    }

    private void checkOpen() {
        if (failure != null) {
            throw failure;
        }
        if (finished) {
            throw new IllegalStateException("The stream is finished; start another with Markdown.stream()");
        }
    }
}
