package dev.twinmark.cli.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.Format;
import dev.twinmark.cli.options.RenderOptions;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** One parser with its options and an output format. Past a limit it throws the library's exception or a refusal. */
public interface Renderer {
    static Renderer of(RenderOptions options, Terminal terminal) {
        if (options.writing().sanitize() && options.format() != Format.HTML) {
            throw new CommandException(
                    "--sanitize is for HTML. The other formats describe the document as it is: leave the flag out.");
        }
        return options.useModel() ? ModelRenderer.create(options, terminal) : new FastRenderer(options);
    }

    void render(String markdown, Appendable out) throws IOException;

    /** Both the input and the output are UTF-8. */
    default void render(byte[] markdown, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        render(new String(markdown, UTF_8), text);
        text.flush();
    }

    /** The document is past one of the model's limits. */
    final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refusal(String message, Throwable cause) {
            super(message, cause);
        }
    }
}
