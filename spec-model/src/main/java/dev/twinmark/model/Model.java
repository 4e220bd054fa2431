package dev.twinmark.model;

import dev.twinmark.model.options.Options;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.write.HtmlOptions;

/** The executable specification. Immutable, thread-safe and cheap to make. */
public final class Model {
    private final Options options;

    private Model(Options options) {
        this.options = options;
    }

    public static Model commonMark() {
        return of(Options.COMMONMARK);
    }

    public static Model of(Options options) {
        return new Model(options);
    }

    public Options options() {
        return options;
    }

    public Document parse(String markdown) {
        throw new UnsupportedOperationException();
    }

    public Trace trace(String markdown) {
        throw new UnsupportedOperationException();
    }

    public String toHtml(String markdown, HtmlOptions html) {
        return toHtml(parse(markdown), html);
    }

    public String toHtml(Document document, HtmlOptions html) {
        throw new UnsupportedOperationException();
    }

    public String toXml(Document document, boolean sourcepos) {
        throw new UnsupportedOperationException();
    }
}
