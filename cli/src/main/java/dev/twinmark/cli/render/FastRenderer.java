package dev.twinmark.cli.render;

import dev.twinmark.Document;
import dev.twinmark.Markdown;
import dev.twinmark.cli.options.Format;
import dev.twinmark.cli.options.RenderOptions;
import dev.twinmark.sanitizer.Sanitizer;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Renders with the library. */
final class FastRenderer implements Renderer {
    private final Markdown library;
    private final Format format;
    private final @Nullable Sanitizer sanitizer;

    FastRenderer(RenderOptions options) {
        Markdown.Builder builder = options.writing().applyTo(options.dialect().fast());
        this.library = options.limits().applyTo(builder).build();
        this.format = options.format();
        this.sanitizer = options.writing().sanitize() ? Sanitizer.of(library) : null;
    }

    @Override
    public void render(String markdown, Appendable out) throws IOException {
        if (needsNoTree()) {
            library.toHtml(markdown, out);
        } else {
            write(library.parse(markdown), out);
        }
    }

    @Override
    public void render(byte[] markdown, OutputStream out) throws IOException {
        if (needsNoTree()) {
            library.toHtml(markdown, out);
        } else {
            Renderer.super.render(markdown, out);
        }
    }

    private boolean needsNoTree() {
        return format == Format.HTML && sanitizer == null;
    }

    void write(Document document, Appendable out) throws IOException {
        switch (format) {
            case HTML -> {
                if (sanitizer == null) {
                    library.toHtml(document, out);
                } else {
                    out.append(sanitizer.toHtml(document));
                }
            }
            case XML -> library.toXml(document, out);
            case COMMONMARK -> library.toCommonMark(document, out);
            case JSON -> library.toJson(document, out);
            case TEXT -> library.toText(document, out);
        }
    }
}
