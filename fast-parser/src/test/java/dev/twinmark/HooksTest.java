package dev.twinmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each hook, and safe mode's hold on what it returns. */
class HooksTest {
    @Test
    void everyKindOfHookCanSeeAncestors() {
        List<String> seen = new ArrayList<>();
        BiConsumer<String, List<Node>> note = (hook, ancestors) -> seen.add(hook
                + ancestors.stream()
                        .map(node -> node.getClass().getSimpleName())
                        .toList());
        Markdown.builder()
                .extensions(Extension.FOOTNOTES)
                .urlRewriterWithAncestors((url, node, ancestors) -> {
                    note.accept(url, ancestors);
                    return url;
                })
                .attributeProviderWithAncestors((node, tag, attributes, ancestors) -> {
                    if (node instanceof Emphasis) {
                        note.accept(tag, ancestors);
                    }
                })
                .rendererWithAncestors(CodeSpan.class, (code, out, ancestors) -> note.accept("code", ancestors))
                .build()
                .toHtml("> # *[a](/u)*[^n]\n\n[^n]: `b`");
        assertEquals(
                List.of(
                        "em[Heading, BlockQuote, Document]",
                        "/u[Emphasis, Heading, BlockQuote, Document]",
                        "code[Paragraph, FootnoteDefinition, Document]"),
                seen);
    }

    @Test
    void hooksThatChangeNothingLeaveTheHtmlAsItIs() {
        Markdown plain = MarkdownTest.everyExtension().build();
        Markdown.Builder hooked = MarkdownTest.everyExtension()
                .urlRewriter((url, node) -> url)
                .attributeProvider((node, tag, attributes) -> {})
                .renderer(Document.class, (node, out) -> out.standard());
        for (Node node : plain.parse(MarkdownTest.EVERYTHING).descendants(Node.class)) {
            hooked.renderer(node.getClass(), (any, out) -> out.standard());
        }
        assertEquals(plain.toHtml(MarkdownTest.EVERYTHING), hooked.build().toHtml(MarkdownTest.EVERYTHING));
    }

    @Test
    void rewritersRunInOrderAndTheirResultIsCheckedAndEncoded() {
        Markdown markdown = Markdown.builder()
                .urlRewriter((url, node) -> url.replace("old", " Java\tScript:"))
                .urlRewriter((url, node) -> url + "\"é")
                .build();
        assertEquals(
                "<p><a href=\"\">a</a> <img src=\"b%22%C3%A9\" alt=\"b\" /></p>\n",
                markdown.toHtml("[a](old) ![b](b)"));
    }

    @Test
    void aResolvedReferenceIsCheckedAndEscaped() {
        Markdown markdown = Markdown.builder()
                .referenceResolver(label -> Optional.of(LinkTarget.of("javascript:" + label, "\"<")))
                .build();
        String source = "[a] [b]\n\n[b]: /b";
        String html = "<p><a href=\"\" title=\"&quot;&lt;\">a</a> <a href=\"/b\">b</a></p>\n";

        assertEquals(html, markdown.toHtml(source));
        assertEquals(html, markdown.toHtml(markdown.parse(source)));
    }

    @Test
    void aHookMayUseTheSameInstance() {
        Markdown[] self = new Markdown[1];
        self[0] = Markdown.builder()
                .referenceResolver(label -> Optional.of(
                        LinkTarget.of("/" + self[0].toHtml("*" + label + "*").length())))
                .build();
        assertEquals("<p><em>x <a href=\"/18\">a</a> y</em></p>\n", self[0].toHtml("*x [a] y*"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title  | "><b>                 | href="/u" title="&quot;&gt;&lt;b&gt;"
            href   | javascript:x          | href=""
            CITE   | vbscript:x            | href="/u" CITE=""
            srcset | a.png 1x,javascript:x | href="/u" srcset=""
            href   | https://a/?b&c        | href="https://a/?b&amp;c"
            """)
    void anAttributeIsEscapedAndItsUrlChecked(String name, String value, String written) {
        assertEquals(
                "<p><a " + written + ">a</a></p>\n",
                withAttribute(name, value).build().toHtml("[a](/u)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "a=\"\"", "a>", "OnClick", "srcdoc"})
    void aDangerousAttributeNameIsRefused(String name) {
        Markdown markdown = withAttribute(name, "x").build();
        assertThrows(IllegalArgumentException.class, () -> markdown.toHtml("[a](/u)"));
    }

    @Test
    void anEventHandlerIsWrittenWhereRawHtmlIsAllowed() {
        assertEquals(
                "<p><a href=\"/u\" onclick=\"x\">a</a></p>\n",
                withAttribute("onclick", "x").unsafe().build().toHtml("[a](/u)"));
    }

    private static Markdown.Builder withAttribute(String name, String value) {
        return Markdown.builder().attributeProvider((node, tag, attributes) -> {
            if (tag.equals("a")) {
                attributes.put(name, value);
            }
        });
    }

    @Test
    void aRendererWrapsNestedContent() {
        Markdown markdown = Markdown.builder()
                .renderer(
                        BlockQuote.class,
                        (quote, out) -> out.html("<aside>").text("<").children().html("</aside>"))
                .renderer(
                        Link.class,
                        (link, out) -> out.standard()
                                .text(" (")
                                .url(link.destination())
                                .text(")"))
                .renderer(Image.class, (image, out) -> {})
                .build();
        assertEquals(
                "<aside>&lt;\n<aside>&lt;\n<p><a href=\"\">a</a> () </p>\n</aside>\n</aside>\n",
                markdown.toHtml("> > [a](javascript:x) ![b](c)"));
    }

    @Test
    void aTableRendererGetsTheHeadAndBodyAsChildren() {
        Markdown markdown = Markdown.builder()
                .gfm()
                .renderer(
                        Table.class,
                        (table, out) -> out.html("<table>").children().html("</table>"))
                .build();
        assertEquals(Markdown.gfm().toHtml("a|b\n-|-\nc|d"), markdown.toHtml("a|b\n-|-\nc|d"));
    }

    @Test
    void aHeadingKeepsItsOutlineIdWhenAnEarlierOneIsLeftOut() {
        Markdown markdown = Markdown.builder()
                .headingIds(true)
                .renderer(BlockQuote.class, (quote, out) -> {})
                .renderer(Heading.class, (heading, out) -> out.text(out.headingId()))
                .build();
        assertEquals("a-1\n", markdown.toHtml("> # a\n# a"));
    }

    @Test
    void linksToTheDocumentsOwnHeadingsFollowThePrefix() {
        Markdown markdown =
                Markdown.builder().headingIds(true).headingIdPrefix("u-").build();
        String source = "[1](#a) [2](#a-1) [3](#a-2) [4](#%C3%A9) [5] [6](/#a) [7](#)\n# a\n# a\n# É\n[5]: #é";
        String html = """
                <p><a href="#u-a">1</a> <a href="#u-a-1">2</a> <a href="#a-2">3</a> <a href="#u-%C3%A9">4</a> \
                <a href="#u-%C3%A9">5</a> <a href="/#a">6</a> <a href="#">7</a></p>
                <h1 id="u-a">a</h1>
                <h1 id="u-a-1">a</h1>
                <h1 id="u-é">É</h1>
                """;
        assertEquals(html, markdown.toHtml(source));
        assertEquals(html, markdown.toHtml(markdown.parse(source)));
    }

    @Test
    void aRewriterThatAddsThePrefixItselfStillWorks() {
        Markdown markdown = Markdown.builder()
                .headingIds(true)
                .headingIdPrefix("u-")
                .urlRewriter((url, node) -> url.replace("#", "#u-"))
                .build();
        assertEquals("<h1 id=\"u-a\"><a href=\"#u-a\">a</a></h1>\n", markdown.toHtml("# [a](#a)"));
    }

    @Test
    void aCustomLinkInTheTextOfALinkIsText() {
        Markdown markdown = Markdown.builder()
                .inlineSyntax(
                        '@', (text, at) -> InlineSyntax.Match.of(4, Strong.of(Link.of("/ann", "", Text.of("Ann")))))
                .build();
        String source = "[ask @ann now](/u) [@ann]";
        assertEquals(
                "<p><a href=\"/u\">ask @ann now</a> [<strong><a href=\"/ann\">Ann</a></strong>]</p>\n",
                markdown.toHtml(source));
        assertEquals(2, markdown.parse(source).descendants(Link.class).size());
    }

    @Test
    void aRendererCannotPutALinkInsideALinkOrRoundOne() {
        Markdown markdown = MarkdownTest.everyExtension()
                .renderer(
                        CodeSpan.class,
                        (code, out) -> out.html("<A title='>' href=\"/api\"><abbr>")
                                .standard()
                                .html("</abbr></a>"))
                .renderer(
                        Heading.class,
                        (heading, out) -> out.html("<a href=\"#\">").children().html("</a>"))
                .build();
        assertEquals("<p><a href=\"/u\"><abbr><code>a</code></abbr></a></p>\n", markdown.toHtml("[`a`](/u)"));
        assertEquals(
                "<a href=\"#\">a b:c ab:c</a>\n<p><a href=\"/u\">d</a></p>\n",
                markdown.toHtml("# [a](/u) b:c <ab:c>\n[d](/u)"));
        assertTrue(markdown.toHtml("# a[^1]\n[^1]: b")
                .startsWith("<a href=\"#\">a<sup class=\"footnote-ref\">1</sup></a>\n"));
    }

    @Test
    void aDelimiterCannotPutALinkRoundALink() {
        Markdown markdown = Markdown.builder()
                .delimiterSyntax('%', 1, 1, (length, text) -> Strong.of(Link.of("/d", "", text.toArray(new Inline[0]))))
                .build();
        assertEquals(
                "<p><strong><a href=\"/d\">a <em>bc:d</em></a></strong> <a href=\"\">ef:g</a></p>\n",
                markdown.toHtml("%[a](/u) *<bc:d>*% <ef:g>"));
    }

    @Test
    void aHandBuiltLinkInsideALinkIsItsText() {
        Document tree = Document.of(Paragraph.of(Link.of("/a", "", Link.of("/b", "", Text.of("b")), Text.of("c"))));
        assertEquals("<p><a href=\"/a\">bc</a></p>\n", Markdown.commonMark().toHtml(tree));
    }

    @Test
    void misuseOfARendererIsReported() {
        Markdown twice = Markdown.builder()
                .renderer(Emphasis.class, (node, out) -> out.children().standard())
                .build();
        assertThrows(IllegalStateException.class, () -> twice.toHtml("*a*"));
        assertThrows(IllegalArgumentException.class, () -> Markdown.builder().renderer(Block.class, (node, out) -> {}));
    }

    @Test
    void aCustomInlineGetsTheSpanOfItsMatchAndItsOwnRenderer() {
        Markdown markdown = Markdown.builder()
                .inlineSyntax('%', (text, at) -> InlineSyntax.Match.of(2, CustomInline.of("key", Text.of("<"))))
                .renderer(
                        CustomInline.class,
                        (key, out) -> out.html("<kbd>").children().html("</kbd>"))
                .build();
        Node key = markdown.parse("é %k \\%k").descendants(CustomInline.class).get(0);

        assertEquals("<p>é <kbd>&lt;</kbd> %k</p>\n", markdown.toHtml("é %k \\%k"));
        assertEquals(
                List.of(new Span(2, 4), new Span(2, 4)),
                List.of(key.span(), key.child(0).span()));
        assertThrows(IllegalArgumentException.class, () -> Markdown.builder().inlineSyntax('é', (text, at) -> null));
    }

    @Test
    void safeModeCoversHandBuiltTrees() {
        Document tree = Document.of(
                HtmlBlock.of("<script>"),
                CodeBlock.of("", "\"><b>"),
                Paragraph.of(
                        HtmlInline.of("<b>"),
                        Image.of("data:image/svg+xml,x", "\"", HtmlInline.of("\">")),
                        FootnoteReference.of("<")));
        assertEquals("""
                <p>&lt;script&gt;</p>
                <pre><code class="language-&quot;&gt;&lt;b&gt;"></code></pre>
                <p>&lt;b&gt;<img src="" alt="&quot;&gt;" title="&quot;" />[^&lt;]</p>
                """, Markdown.commonMark().toHtml(tree));
    }

    @Test
    void aFootnoteLabelCannotLeaveItsAttribute() {
        String html = MarkdownTest.everyExtension().build().toHtml("[^\"><&]\n\n[^\"><&]: a");
        assertTrue(html.contains("<li id=\"fn-%22%3E%3C&amp;\">"), html);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INDENTED_CODE  | '    a'    | a
            FENCED_CODE    | ~~~        | ~~~
            ATX_HEADING    | '# a'      | '# a'
            SETEXT_HEADING | a⏎=        | a⏎=
            THEMATIC_BREAK | ___        | ___
            BLOCK_QUOTE    | > a        | &gt; a
            LIST           | 1. a       | 1. a
            HTML_BLOCK     | <div *a*   | &lt;div <em>a</em>
            DEFINITION     | [a]: b     | [a]: b
            CODE_SPAN      | `a`        | `a`
            EMPHASIS       | *a* __b__  | *a* __b__
            LINK           | [a](b)     | [a](b)
            IMAGE          | ![a](b)    | !<a href="b">a</a>
            AUTOLINK       | <ab:c>     | &lt;ab:c&gt;
            HTML_INLINE    | a <b>      | a &lt;b&gt;
            """)
    void aConstructCanBeSwitchedOff(Construct construct, String source, String paragraph) {
        Markdown markdown = Markdown.builder().unsafe().disable(construct).build();
        assertEquals("<p>" + paragraph.replace('⏎', '\n') + "</p>\n", markdown.toHtml(source.replace('⏎', '\n')));
    }
}
