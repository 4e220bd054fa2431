package dev.twinmark;

import static java.util.Objects.requireNonNull;

import dev.twinmark.internal.Engine;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.mdast.Mdast;
import dev.twinmark.internal.patch.SourceWriter;
import dev.twinmark.internal.plaintext.PlainText;
import dev.twinmark.internal.walk.Output;
import dev.twinmark.internal.xml.XmlWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Parses and renders Markdown. An instance is immutable, and safe to share between threads if its hooks are.
 *
 * <pre>{@code
 * Markdown markdown = Markdown.gfm();
 * String html = markdown.toHtml("*hi*");
 * Document tree = markdown.parse("*hi*");
 * }</pre>
 *
 * <p>HTML is safe by default: raw HTML is escaped, and a URL whose scheme is not on an allow-list is dropped. Every
 * input is a document. The only exception that one can cause is {@link LimitExceededException}.
 */
public final class Markdown {
    private static final Markdown COMMON_MARK = builder().build();
    private static final Markdown GFM = builder().gfm().build();
    private static final Markdown GITHUB = builder().github().build();

    private final Options options;
    private final RenderOptions rendering;
    private final Engine engine;

    Markdown(Options options, RenderOptions rendering) {
        this.options = options;
        this.rendering = rendering;
        this.engine = new Engine(options, rendering);
    }

    /** {@return CommonMark 0.31.2 with the safe defaults} */
    public static Markdown commonMark() {
        return COMMON_MARK;
    }

    /** {@return GitHub Flavored Markdown with the safe defaults: see {@link Builder#gfm}} */
    public static Markdown gfm() {
        return GFM;
    }

    /** {@return what a README on GitHub may use, with the safe defaults: see {@link Builder#github}} */
    public static Markdown github() {
        return GITHUB;
    }

    /** {@return a builder that starts as {@link #commonMark}} */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Renders Markdown as HTML.
     *
     * @param markdown any text
     * @return an HTML fragment
     * @throws LimitExceededException if the document passes a limit
     */
    public String toHtml(String markdown) {
        return engine.toHtml(requireNonNull(markdown, "markdown"));
    }

    /**
     * Renders Markdown as HTML, both in UTF-8.
     *
     * @param markdown any bytes; those that are not UTF-8 are read as U+FFFD
     * @return an HTML fragment
     * @throws LimitExceededException if the document passes a limit
     */
    public byte[] toHtml(byte[] markdown) {
        return engine.toHtml(requireNonNull(markdown, "markdown"));
    }

    /**
     * Renders Markdown as HTML and appends it.
     *
     * @param markdown any text
     * @param out receives an HTML fragment
     * @throws IOException if {@code out} throws it
     * @throws LimitExceededException if the document passes a limit
     */
    public void toHtml(String markdown, Appendable out) throws IOException {
        engine.toHtml(requireNonNull(markdown, "markdown"), requireNonNull(out, "out"));
    }

    /**
     * Renders Markdown as HTML and writes it, both in UTF-8.
     *
     * @param markdown any bytes; those that are not UTF-8 are read as U+FFFD
     * @param out receives an HTML fragment, and is neither flushed nor closed
     * @throws IOException if {@code out} throws it
     * @throws LimitExceededException if the document passes a limit
     */
    public void toHtml(byte[] markdown, OutputStream out) throws IOException {
        engine.toHtml(requireNonNull(markdown, "markdown"), requireNonNull(out, "out"));
    }

    /** {@return a new stream, which renders one text as it arrives} */
    public MarkdownStream stream() {
        return new MarkdownStream(engine, options);
    }

    /**
     * Parses Markdown to a tree.
     *
     * @param markdown any text
     * @return an immutable tree whose spans refer to that text
     * @throws LimitExceededException if the document passes a limit
     */
    public Document parse(String markdown) {
        return engine.parse(requireNonNull(markdown, "markdown"));
    }

    /**
     * Renders a tree as HTML. Raw HTML and URLs are treated alike in parsed and hand-built nodes.
     *
     * @param document the tree
     * @return an HTML fragment; for a parsed tree, the same as {@link #toHtml(String)} gives
     * @throws LimitExceededException if the HTML passes the expansion limit
     */
    public String toHtml(Document document) {
        return engine.toHtml(document);
    }

    /**
     * Renders a tree as HTML and appends it piece by piece.
     *
     * @param document the tree
     * @param out receives an HTML fragment
     * @throws IOException if {@code out} throws it
     * @throws LimitExceededException if the HTML passes the expansion limit
     */
    public void toHtml(Document document, Appendable out) throws IOException {
        engine.toHtml(document, requireNonNull(out, "out"));
    }

    /**
     * Describes a tree in the XML of CommonMark.dtd. Raw HTML and URLs are as parsed.
     *
     * @param document the tree
     * @return an XML document
     * @throws LimitExceededException if the XML passes the expansion limit
     */
    public String toXml(Document document) {
        return Output.collect(document, options, to -> XmlWriter.write(document, rendering.sourcePositions(), to));
    }

    /**
     * Describes a tree as {@link #toXml(Document)} does, and appends that piece by piece.
     *
     * @param document the tree
     * @param out receives an XML document
     * @throws IOException if {@code out} throws it
     * @throws LimitExceededException if the XML passes the expansion limit
     */
    public void toXml(Document document, Appendable out) throws IOException {
        Output.stream(
                document,
                options,
                to -> XmlWriter.write(document, rendering.sourcePositions(), to),
                requireNonNull(out, "out"));
    }

    /**
     * Describes a tree as JSON in mdast form, with positions. Raw HTML and URLs are as parsed.
     *
     * @param document the tree
     * @return one line of JSON and LF
     * @throws LimitExceededException if the cells that pad table rows pass the expansion limit
     */
    public String toJson(Document document) {
        return Output.collect(document, options, to -> Mdast.write(document, to));
    }

    /**
     * Appends what {@link #toJson(Document)} gives, without holding all of it.
     *
     * @param document the tree
     * @param out receives the JSON, or nothing if a limit is passed
     * @throws IOException if {@code out} throws it
     * @throws LimitExceededException if the cells that pad table rows pass the expansion limit
     */
    public void toJson(Document document, Appendable out) throws IOException {
        Output.stream(document, options, to -> Mdast.write(document, to), requireNonNull(out, "out"));
    }

    /**
     * Renders a tree as plain text, for a search index or a preview. The result is not escaped for HTML.
     *
     * @param document the tree
     * @return lines that each end in LF
     * @throws LimitExceededException if the indentation of lists passes the expansion limit
     */
    public String toText(Document document) {
        return Output.collect(document, options, to -> PlainText.write(document, options, to));
    }

    /**
     * Appends what {@link #toText(Document)} gives, without holding all of it.
     *
     * @param document the tree
     * @param out receives the text, or nothing if a limit is passed
     * @throws IOException if {@code out} throws it
     * @throws LimitExceededException if the indentation of lists passes the expansion limit
     */
    public void toText(Document document, Appendable out) throws IOException {
        Output.stream(document, options, to -> PlainText.write(document, options, to), requireNonNull(out, "out"));
    }

    /**
     * Writes a tree as Markdown, which this instance parses to the same tree but for spans. Raw HTML and URLs are as
     * parsed. Soft breaks become spaces or hard breaks if {@link Builder#softBreak} says so.
     *
     * @param document the tree
     * @return lines that each end in LF
     * @throws LimitExceededException if the prefixes of lines pass the expansion limit
     */
    public String toCommonMark(Document document) {
        return Output.collect(document, options, to -> SourceWriter.format(document, options, to));
    }

    /**
     * Appends what {@link #toCommonMark(Document)} gives, without holding all of it.
     *
     * @param document the tree
     * @param out receives the Markdown, or nothing if a limit is passed
     * @throws IOException if {@code out} throws it
     * @throws LimitExceededException if the prefixes of lines pass the expansion limit
     */
    public void toCommonMark(Document document, Appendable out) throws IOException {
        Output.stream(document, options, to -> SourceWriter.format(document, options, to), requireNonNull(out, "out"));
    }

    /**
     * Writes a tree as the text that it was parsed from, changed only where the tree was. A tree that is as it was
     * parsed gives exactly its source. An edited one gives a text that this instance parses to that tree but for spans,
     * or as near as {@link #toCommonMark(Document)} comes. New lines get the line endings of the source.
     *
     * @param document a tree that was parsed with the same options, and perhaps transformed
     * @return the edited source
     * @throws LimitExceededException if the edited source passes a limit
     */
    public String toSource(Document document) {
        return SourceWriter.write(document, options, this::parse);
    }

    /**
     * Lists the headings for a table of contents. Those in footnotes are left out.
     *
     * @param document the tree
     * @return the outermost headings in order, each with its subsections, as an unmodifiable list
     */
    public List<OutlineEntry> outline(Document document) {
        return OutlineEntry.outline(document, rendering.headingIdPrefix());
    }

    /** Collects the options of a {@link Markdown}. It is not thread-safe, and can be used again after building. */
    public static final class Builder extends MarkdownBuilder {
        private Builder() {}
    }
}
