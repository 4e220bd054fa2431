package dev.twinmark.differential.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ComparisonTest {

    static Stream<Arguments> spellings() {
        return Stream.of(
                Arguments.of("<p>a<br />\nb</p>\n", "<p>a<br>b</p>"),
                Arguments.of("<hr />\n", "<HR/>"),
                Arguments.of("<img src=\"u\" alt=\"a\" />", "<img alt='a' src=u>"),
                Arguments.of("<input disabled=\"\" />", "<input disabled>"),
                Arguments.of("<p>&quot;&gt;'©&amp;</p>", "<p>\">&#x27;&copy;&#38;</p>"),
                Arguments.of("<a href=\"%C3%A4%5B%20%25z\">", "<a href=\"ä[ %z\">"),
                Arguments.of("<a href=\"%C3%A4\">", "<a href=\"%c3%a4\">"),
                Arguments.of(
                        "<ul>\n<li>a\n<ul>\n<li></li>\n</ul>\n</li>\n</ul>\n",
                        "<ul><li>a<ul><li>\n</li></ul></li></ul>"),
                Arguments.of("<blockquote>\n<p>a</p>\n</blockquote>\n", "<blockquote>\n  <p>a</p>\n\n</blockquote>"),
                Arguments.of("<pre><code>a\nb\n</code></pre>\n", "<pre><code>a\r\nb\r</code></pre>\r\n"),
                Arguments.of("<blockquote>\n<pre>\n</blockquote>\n<hr />\n", "<blockquote><pre>\n</blockquote><hr>"),
                Arguments.of("<div a=\"\n<hr />\n<p><a href=\"\">", "<div a=\"\n<hr>\n<p><a href=\"\">"),
                Arguments.of("<a>\n", "<a>"),
                Arguments.of("", "\n"));
    }

    static Stream<Arguments> meanings() {
        return Stream.of(
                Arguments.of("<p>a b</p>", "<p>a  b</p>"),
                Arguments.of("<p>a\nb</p>", "<p>a b</p>"),
                Arguments.of("<p>a</p>", "<p>a </p>"),
                Arguments.of("<p>a</p>", "<p>\na</p>"),
                Arguments.of("<p> </p>", "<p></p>"),
                Arguments.of("<li>a</li>", "<li> a</li>"),
                Arguments.of("<li>a</li>", "<li>a\t</li>"),
                Arguments.of("<p><em>a</em> <em>b</em></p>", "<p><em>a</em><em>b</em></p>"),
                Arguments.of("<p>a<br />\nb</p>", "<p>a<br />\n b</p>"),
                Arguments.of("<p><code> a</code></p>", "<p><code>a</code></p>"),
                Arguments.of("<pre><code>a\n</code></pre>", "<pre><code>a</code></pre>"),
                Arguments.of("<pre><code>\ta\n</code></pre>", "<pre><code>    a\n</code></pre>"),
                Arguments.of("<pre><div>\n\n</div></pre>", "<pre><div>\n</div></pre>"),
                Arguments.of("<p><em><strong>a</strong></em></p>", "<p><em><strong>a</em></strong></p>"),
                Arguments.of("<p>a</p>", "<p>a"),
                Arguments.of("<li><p>a</p></li>", "<li>a</li>"),
                Arguments.of("<p>&lt;b&gt;</p>", "<p><b></p>"),
                Arguments.of("<p>&lt;!--a--&gt;</p>", "<p><!--a--></p>"),
                Arguments.of("<!--a-->", "<!--a--&gt;"),
                Arguments.of("<p>&amp;copy;</p>", "<p>&copy;</p>"),
                Arguments.of("<script>a && b</script>", "<script>a &amp;&amp; b</script>"),
                Arguments.of("<a href=\"a%2Fb\">", "<a href=\"a/b\">"),
                Arguments.of("<a href=\"%2520\">", "<a href=\"%20\">"),
                Arguments.of("<a title=\"%41\">", "<a title=\"A\">"),
                Arguments.of("<a title=\"a\nb\">", "<a title=\"a b\">"),
                Arguments.of("<ol start=\"2\">", "<ol>"),
                Arguments.of("<a />", "<a>"),
                Arguments.of("<p>a</p>\n\u00A0", "<p>a</p>"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void spellingMattersOnlyToTheExactComparison(String one, String other) {
        assertTrue(Comparison.NORMALIZED.same(one, other));
        assertTrue(Comparison.NORMALIZED.same(other, one));
        assertTrue(Comparison.EXACT.difference(one, other).orElseThrow().spellingOnly());
    }

    @ParameterizedTest
    @MethodSource("meanings")
    void whatCanMatterIsNeverIgnored(String one, String other) {
        assertFalse(Comparison.NORMALIZED.same(one, other));
        assertFalse(Comparison.NORMALIZED.same(other, one));
        assertFalse(Comparison.EXACT.difference(one, other).orElseThrow().spellingOnly());
    }

    @Test
    void theFirstDifferenceIsLocatedInBothOutputs() {
        Difference difference = Comparison.NORMALIZED
                .difference("<hr />\n<p><em>a</em></p>\n", "<hr><p><b>a</b></p>")
                .orElseThrow();

        assertEquals(10, difference.firstExpected().offset());
        assertEquals(7, difference.firstActual().offset());
    }
}
