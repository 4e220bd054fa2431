package dev.twinmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The options that cmark-gfm has too. The expected HTML is what it writes. */
class HtmlOptionsTest {
    private static final String CODE = "``` a\"b  c &amp; d\n```\n```x\n```\n```\n```";

    @Test
    void githubPreLangNamesTheLanguageOnThePre() {
        assertHtml(Markdown.builder().githubPreLang(true), CODE, """
                <pre lang="a&quot;b"><code></code></pre>
                <pre lang="x"><code></code></pre>
                <pre><code></code></pre>
                """);
    }

    @Test
    void theFullInfoStringStandsBesideTheLanguage() {
        assertHtml(Markdown.builder().fullInfoString(true), CODE, """
                <pre><code class="language-a&quot;b" data-meta=" c &amp; d"></code></pre>
                <pre><code class="language-x"></code></pre>
                <pre><code></code></pre>
                """);
        assertHtml(
                Markdown.builder().fullInfoString(true).githubPreLang(true).sourcePositions(true),
                "```x\ty\n```",
                "<pre data-sourcepos=\"1:1-2:3\" lang=\"x\" data-meta=\"y\"><code></code></pre>\n");
    }

    @Test
    void cellsCanBeAlignedByStyle() {
        String html = Markdown.builder()
                .gfm()
                .tablePreferStyleAttributes(true)
                .build()
                .toHtml("a|b\n:-:|-");
        assertTrue(html.contains("<th style=\"text-align: center\">a</th>\n<th>b</th>"), html);
    }

    private static void assertHtml(Markdown.Builder builder, String source, String html) {
        Markdown markdown = builder.build();
        assertEquals(html, markdown.toHtml(source));
        assertEquals(html, markdown.toHtml(markdown.parse(source)));
    }
}
