package dev.twinmark.cli.render;

import dev.twinmark.Document;
import dev.twinmark.Markdown;
import dev.twinmark.cli.options.Format;
import dev.twinmark.cli.options.RenderOptions;
import java.io.IOException;
import java.io.OutputStream;

/** Renders with the library. */
final class FastRenderer implements Renderer {
    private final Markdown library;
    private final Format format;

    FastRenderer(RenderOptions options) {
        Markdown.Builder builder = options.writing().applyTo(options.dialect().fast());
        this.library = options.limits().applyTo(builder).build();
        this.format = options.format();
    }

    @Override
    public String render(String markdown) {
        return format == Format.HTML ? library.toHtml(markdown) : write(library.parse(markdown));
    }

    @Override
    public void render(byte[] markdown, OutputStream out) throws IOException {
        if (format == Format.HTML) {
            library.toHtml(markdown, out);
        } else {
            Renderer.super.render(markdown, out);
        }
    }

    String write(Document document) {
        return switch (format) {
            case HTML -> library.toHtml(document);
            case XML -> library.toXml(document);
            case COMMONMARK -> library.toCommonMark(document);
            case JSON -> library.toJson(document);
            case TEXT -> library.toText(document);
        };
    }
}
