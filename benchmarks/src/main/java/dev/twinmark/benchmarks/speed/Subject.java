package dev.twinmark.benchmarks.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vladsch.flexmark.util.data.MutableDataSet;
import dev.twinmark.CodeBlock;
import dev.twinmark.Extension;
import dev.twinmark.Markdown;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The parsers that are timed, and the options that make them do the same work. */
public enum Subject {
    TWINMARK("Twinmark"),
    COMMONMARK_JAVA("commonmark-java"),
    FLEXMARK("flexmark"),
    /** Runs outside the JVM: see {@link Md4c}. */
    MD4C("md4c");

    private final String title;

    Subject(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** One call for each document. The parser is built, and its input encoded, beforehand. */
    List<Supplier<Object>> calls(Work work, List<String> documents) {
        if (this == TWINMARK && work == Work.HTML_BYTES) {
            Markdown markdown = twinmark(work);
            return bind(documents.stream().map(text -> text.getBytes(UTF_8)).toList(), markdown::toHtml);
        }
        return bind(documents, function(work));
    }

    private static <T> List<Supplier<Object>> bind(List<T> inputs, Function<T, Object> function) {
        return inputs.stream()
                .<Supplier<Object>>map(input -> () -> function.apply(input))
                .toList();
    }

    private Function<String, Object> function(Work work) {
        if (this == TWINMARK) {
            Markdown markdown = twinmark(work);
            return work == Work.TREE ? text -> Hooks.count(markdown.parse(text)) : markdown::toHtml;
        } else if (this == COMMONMARK_JAVA && work != Work.HTML_BYTES) {
            return commonmarkJava(work);
        } else if (this == FLEXMARK && work == Work.HTML) {
            return flexmark();
        }
        throw new IllegalArgumentException(title + " has no JMH benchmark for " + work);
    }

    /** The tag filter is left out of GFM, since commonmark-java has none. */
    private static Markdown twinmark(Work work) {
        return switch (work) {
            case SAFE_HTML -> Markdown.commonMark();
            case GFM_HTML ->
                Markdown.builder()
                        .unsafe()
                        .extensions(Extension.TABLE, Extension.STRIKETHROUGH, Extension.TASKLIST, Extension.AUTOLINK)
                        .build();
            case HEADING_IDS -> Markdown.builder().unsafe().headingIds(true).build();
            case URL_REWRITER ->
                Markdown.builder().unsafe().urlRewriter((url, node) -> url).build();
            case SOURCE_POSITIONS ->
                Markdown.builder().unsafe().sourcePositions(true).build();
            case TYPICAL_SITE ->
                Markdown.builder()
                        .gfm()
                        .headingIds(true)
                        .urlRewriter((url, node) -> url)
                        .build();
            case ATTRIBUTE_PROVIDER ->
                Markdown.builder().unsafe().attributeProvider(Hooks::addRel).build();
            case CODE_RENDERER ->
                Markdown.builder()
                        .unsafe()
                        .renderer(CodeBlock.class, Hooks::writeCode)
                        .build();
            default -> Markdown.builder().unsafe().build();
        };
    }

    private static Function<String, Object> commonmarkJava(Work work) {
        List<org.commonmark.Extension> extensions = work == Work.GFM_HTML
                ? List.of(
                        TablesExtension.create(),
                        StrikethroughExtension.create(),
                        TaskListItemsExtension.create(),
                        AutolinkExtension.create())
                : List.of();
        Parser parser = Parser.builder().extensions(extensions).build();
        HtmlRenderer renderer = PeerHooks.rendererFor(work)
                .extensions(extensions)
                .percentEncodeUrls(true)
                .escapeHtml(work == Work.SAFE_HTML)
                .sanitizeUrls(work == Work.SAFE_HTML)
                .build();
        return work == Work.TREE
                ? text -> PeerHooks.count(parser.parse(text))
                : text -> renderer.render(parser.parse(text));
    }

    private static Function<String, Object> flexmark() {
        MutableDataSet options =
                new MutableDataSet().set(com.vladsch.flexmark.html.HtmlRenderer.PERCENT_ENCODE_URLS, true);
        var parser = com.vladsch.flexmark.parser.Parser.builder(options).build();
        var renderer = com.vladsch.flexmark.html.HtmlRenderer.builder(options).build();
        return text -> renderer.render(parser.parse(text));
    }
}
