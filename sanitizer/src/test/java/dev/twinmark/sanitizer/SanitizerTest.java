package dev.twinmark.sanitizer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.CodeBlock;
import dev.twinmark.Extension;
import dev.twinmark.Markdown;
import dev.twinmark.RawHtml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SanitizerTest {
    private static final Sanitizer GFM = Sanitizer.of(Markdown.gfm());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<details open><summary>More</summary><kbd>K</kbd><sub>1</sub><sup>2</sup><br></details>\n",
                "<p align=\"center\"><img src=\"a.png\" alt=\"a\" width=\"20\" height=\"10%\"></p>\n",
                "<div><picture><source media=\"(min-width: 9px)\" srcset=\"a.png 1x, https://b/c 2x\"></picture></div>\n",
                "<table><tbody><tr><td colspan=\"2\" align=\"right\">a</td></tr></tbody></table>\n",
                "<div><img src=\"data:image/png;base64,AA\"><a href=\"mailto:a@b\">a</a></div>\n",
                "<pre>\n\n\na</pre>\n"
            })
    void harmlessHtmlStays(String html) {
        assertEquals(html, GFM.toHtml(html));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            a <!-- b --> c => <p>a  c</p>
            a <script>b()</script> c => <p>a  c</p>
            <style>p {}</style>a => a
            <p onclick="a()" style="b" class="c" data-sourcepos="1">d</p> => <p>d</p>
            <a href=" java&#9;script:a()">b</a> => <p><a>b</a></p>
            a <img src="data:image/svg+xml,b" srcset="c 1x, javascript:d 2x"> => <p>a <img></p>
            <form><input type="checkbox"><button>a</button></form> => a
            a <svg><a href="b"><details/>c</a></svg> => <p>a c</p>
            </div></div>⏎⏎a => <p>a</p>
            <div>⏎⏎a => <div>⏎<p>a</p>⏎</div>
            <div><li>a</li><dd>b</dd></div> => <div>ab</div>
            <ul><li><div><button><li>a</li></button></div></li></ul> => <ul><li><div>a</div></li></ul>
            the <title> tag⏎⏎and </title> => <p>the &lt;title&gt; tag</p>⏎<p>and </p>
            ![a <b id="c">](d) <i>e</i> => <p><img src="d" alt="a &lt;b id=&quot;c&quot;&gt;" /> <i>e</i></p>
            <p id="main"><a name="top">a</a></p> => <p id="user-content-main"><a name="user-content-top">a</a></p>
            <p id="é">a</p>⏎⏎[b](#é) <a href="#é">c</a> [d](#e) => <p id="user-content-é">a</p>⏎<p><a href="#user-content-%C3%A9">b</a> <a href="#user-content-é">c</a> <a href="#e">d</a></p>
            <div class="page" id="page"⏎⏎> [!NOTE] => <div id="user-content-page">⏎<p>[!NOTE]</p>⏎⏎</div>
            <p class="page"⏎⏎a => <p>a</p>
            <div title='⏎⏎a'⏎⏎b => <div>⏎<p>b</p>⏎</div>
            """)
    void theRestGoes(String markdown, String html) {
        assertEquals(
                html.replace('⏎', '\n'), GFM.toHtml(markdown.replace('⏎', '\n')).strip());
    }

    @Test
    void rawLinksToHeadingsFollowTheirPrefix() {
        assertEquals(
                "<p><a href=\"#u-é\">a</a> <a href=\"#b\">b</a></p>\n<h1 id=\"u-é\">É</h1>\n",
                Sanitizer.of(Markdown.builder()
                                .headingIds(true)
                                .headingIdPrefix("u-")
                                .build())
                        .toHtml("<a href=#é>a</a> <a href=#b>b</a>\n# É"));
    }

    @Test
    void rawHtmlIsTextInADocumentOfTooManyElements() {
        String table = "|a".repeat(350) + "\n" + "|-".repeat(350) + "\n" + "x\n".repeat(300);
        String start = "<p>a &lt;b&gt; <a href=\"\">c</a></p>\n<table>";
        assertTrue(Sanitizer.of(Markdown.builder().gfm().unsafe().build())
                .toHtml("a <b> [c](javascript:d)\n\n" + table)
                .startsWith(start));
        assertTrue(GFM.toHtml("<div>" + "<br>".repeat(100_010)).startsWith("&lt;div&gt;&lt;br&gt;"));
    }

    @Test
    void theRenderersOwnMarkupStaysAsItIs() {
        Markdown.Builder options = Markdown.builder()
                .extensions(Extension.values())
                .headingIds(true)
                .sourcePositions(true)
                .attributeProvider((node, tag, attributes) -> attributes.put("style", "text-align: left"))
                .renderer(
                        CodeBlock.class,
                        (code, out) ->
                                out.html("<button class=\"copy\">Copy</button>").standard());
        String text = """
                # A <kbd>heading</kbd>

                - [x] a task[^1], $x$, ==marked== and ++inserted++

                > [!NOTE]
                > ```java
                > code
                > ```

                ::: warning
                | a |
                |--:|
                :::

                [^1]: ![a note](b.png)
                """;
        String sanitized = Sanitizer.of(options.build()).toHtml(text);
        assertEquals(options.unsafe().build().toHtml(text), sanitized);
    }

    @Test
    void whatTheMarkdownAllowsDoesNotWeakenIt() {
        String text = "[a](javascript:b) <b onclick=c>d</b>\n\n<div onclick=e>f";
        String expected = "<p><a href=\"\">a</a> <b>d</b></p>\n<div>f\n</div>";
        assertEquals(expected, Sanitizer.of(Markdown.builder().unsafe().build()).toHtml(text));
        assertEquals(expected, GFM.toHtml(text));
        assertEquals(
                "<p><a href=\"\">a</a></p>\n",
                Sanitizer.of(Markdown.builder().unsafe().build()).toHtml("[a](javascript:b)"));
        Markdown omitting = Markdown.builder().rawHtml(RawHtml.OMIT).build();
        assertEquals(omitting.toHtml(text), Sanitizer.of(omitting).toHtml(text));
    }

    @Test
    void callersChangeThePolicy() {
        Sanitizer.Builder builder = Sanitizer.builder(Markdown.commonMark())
                .allowAttributes("video", "src", "poster")
                .allowAttributes("*", "class")
                .removeAttributes("*", "align")
                .removeElements("IMG")
                .allowedSchemes("app")
                .idPrefix("doc-");
        Sanitizer sanitizer = builder.build();
        builder.allowElements("img");
        assertEquals(
                "<p><video src=\"app:a\" class=\"c\" id=\"doc-d\"></video><img src=\"f\" alt=\"\" /></p>\n",
                sanitizer.toHtml("<video src=app:a poster=http://b class=c id=d align=left></video><img src=e>![](f)"));
    }

    @Test
    void aPolicyThatRunsScriptsIsRefused() {
        Sanitizer.Builder builder = Sanitizer.builder(Markdown.commonMark());
        assertThrows(IllegalArgumentException.class, () -> builder.allowElements("Script"));
        assertThrows(IllegalArgumentException.class, () -> builder.allowAttributes("svg", "width"));
        assertThrows(IllegalArgumentException.class, () -> builder.allowAttributes("*", "onload"));
        assertThrows(IllegalArgumentException.class, () -> builder.allowElements("<b>"));
        assertThrows(IllegalArgumentException.class, () -> builder.idPrefix(""));
    }

    @Test
    void aTagThatWouldBeRepeatedWithoutEndIsShownAsText() {
        String html = GFM.toHtml("<p><b title=\"" + "x".repeat(20_000) + "\">a" + "<p>b".repeat(500));
        assertTrue(html.startsWith("&lt;p&gt;&lt;b title="));
        assertFalse(html.contains("<b"));
    }

    @Test
    void deepNestingDoesNotOverflowTheStack() {
        assertTrue(GFM.toHtml("<div>".repeat(5_000) + "a").endsWith("</div>"));
    }
}
