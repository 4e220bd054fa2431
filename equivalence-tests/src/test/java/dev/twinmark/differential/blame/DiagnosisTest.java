package dev.twinmark.differential.blame;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.model.catalogue.Catalogue;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DiagnosisTest {
    private static final Oracle ORACLE = Oracle.commonMark();

    /** A document, what a faulty parser made of it, and the rule that it broke. */
    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("#a\n", "<h1>a</h1>", "atx.heading"),
                Arguments.of("# a #\n", "<h1>a #</h1>", "atx.closing"),
                Arguments.of("a\n=\n", "<p>a\n=</p>", "setext.heading"),
                Arguments.of("> a\n=\n", "<blockquote><h1>a</h1></blockquote>", "setext.not-lazy"),
                Arguments.of("[b]: c\n---\n", "<p>---</p>", "setext.after-definitions"),
                Arguments.of("> a\nb\n", "<blockquote><p>a</p></blockquote><p>b</p>", "paragraph.laziness"),
                Arguments.of("a\n2. b\n", "<p>a</p><ol start=\"2\"><li>b</li></ol>", "paragraph.interruption.item"),
                Arguments.of("1234567890. a\n", "<ol start=\"1234567890\"><li>a</li></ol>", "item.number"),
                Arguments.of("-\n  \n  a\n", "<ul><li>a</li></ul>", "item.blank-start"),
                Arguments.of("- a\n+ b\n", "<ul><li>a</li><li>b</li></ul>", "list.same-type"),
                Arguments.of("- a\n\n- b\n", "<ul><li>a</li><li>b</li></ul>", "list.tightness"),
                Arguments.of(
                        "- ```\n   \n  ```\n", "<ul><li><pre><code>\n</code></pre></li></ul>", "item.continuation"),
                Arguments.of("````\n```\n````\n", "<pre><code></code></pre><pre><code></code></pre>", "fence.closing"),
                Arguments.of("<![cdata[a\n", "<![cdata[a\n", "html.cdata"),
                Arguments.of("a <!--> b\n", "<p>a &lt;!--&gt; b</p>", "tag.comment"),
                Arguments.of("a_b_\n", "<p>a<em>b</em></p>", "emphasis.can-open"),
                Arguments.of("*€*a\n", "<p><em>€</em>a</p>", "emphasis.can-close"),
                Arguments.of("€_a_\n", "<p>€_a_</p>", "emphasis.can-open"),
                Arguments.of("*a**b*\n", "<p><em>a</em><em>b</em></p>", "emphasis.multiple-of-three"),
                Arguments.of("` a `\n", "<p><code> a </code></p>", "code-span.padding"),
                Arguments.of("[a](\u0001)\n", "<p><a href=\"%01\">a</a></p>", "destination.bare"),
                Arguments.of("[a](b \"c\")\n", "<p><a href=\"b\">a</a></p>", "title"),
                Arguments.of("[[a](b)](c)\n", "<p><a href=\"c\"><a href=\"b\">a</a></a></p>", "link.no-links-inside"),
                Arguments.of("a &#65; b\n", "<p>a &amp;#65; b</p>", "reference.numeric"),
                Arguments.of("a \\! b\n", "<p>a \\! b</p>", "escape.backslash"),
                Arguments.of("a  \nb\n", "<p>a\nb</p>", "break.spaces"));
    }

    private static Discrepancy discrepancy(String markdown, String actual) {
        return new Discrepancy(markdown, ORACLE.expected(markdown), new Outcome.Html(actual));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void theRuleThatWasBrokenIsNamed(String markdown, String actual, String rule) {
        Diagnosis diagnosis = Diagnosis.ofShrunk(discrepancy(markdown, actual), ORACLE);

        assertEquals(rule, diagnosis.rule().id());
        assertEquals(Verdict.SPECIFICATION, diagnosis.verdict());
    }

    @ParameterizedTest
    @MethodSource("faults")
    void rulesAndRulingsElsewhereInALongDocumentDoNotCount(String markdown, String actual, String rule) {
        String before = "![x\ny](z) &amp; \\* <b>\n\n> q\n1. r\n\n***\n\n***\n\n";
        String after = "\n\n\n***\n\n# s #\n";
        String html = ORACLE.expected(before) + actual + ORACLE.expected(after);

        Diagnosis diagnosis = Diagnosis.of(discrepancy(before + markdown + after, html), ORACLE);

        assertEquals(rule, diagnosis.rule().id());
        assertEquals(Verdict.SPECIFICATION, diagnosis.verdict());
    }

    static Stream<Arguments> choices() {
        return Stream.of(
                Arguments.of("![a\nb]()\n", "<p><img src=\"\" alt=\"a b\"></p>", "alt-line-break"),
                Arguments.of("> [a]: b\nc\n", "<blockquote></blockquote><p>c</p>", "def-then-lazy-text"),
                Arguments.of("```language-a\n", "<pre><code class=\"language-a\"></code></pre>", "html-code-class"),
                Arguments.of("[a](b '')\n", "<p><a href=\"b\" title=\"\">a</a></p>", "html-empty-title"),
                Arguments.of("```\na", "<pre><code>a</code></pre>", "html-last-line-of-code"),
                Arguments.of("- a\n  <!--\n", "<ul><li>a<!--\n</li></ul>", "html-block-on-new-line"),
                Arguments.of("- a\n   <!--\n", "<ul><li>a <!--\n</li></ul>", "html-block-on-new-line"));
    }

    @ParameterizedTest
    @MethodSource("choices")
    void whereTheSpecificationIsSilentTheRulingIsNamed(String markdown, String actual, String ruling) {
        Diagnosis diagnosis = Diagnosis.ofShrunk(discrepancy(markdown, actual), ORACLE);

        assertEquals(Verdict.RULING, diagnosis.verdict());
        assertEquals(ruling, diagnosis.ruling().orElseThrow().id());
    }

    @Test
    void theLineIsThatOfTheFirstDifference() {
        assertEquals(
                3,
                Diagnosis.of(discrepancy("a\n\n*b*\n\n*c*\n", "<p>a</p><p>*b*</p><p>*c*</p>"), ORACLE)
                        .line());
    }

    @Test
    void everySuspectIsARuleOfTheModel() {
        assertEquals(
                List.of(),
                Stream.concat(Suspects.rules(), Attribution.INPUT_RULES.values().stream())
                        .filter(id -> Catalogue.rule(id).isEmpty())
                        .toList());
    }
}
