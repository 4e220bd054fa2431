package dev.twinmark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.Markdown;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Each limit admits a document that just reaches it, and refuses the same document when it is one lower. */
class LimitsTest {
    @Test
    void inputIsCountedInBytesOfUtf8() {
        assertThreshold(max -> Markdown.builder().maxInput(max), Limit.INPUT, "a\r\nb\r漢", 8, 3);
    }

    @Test
    void quotesAndItemsCountTowardsNesting() {
        assertThreshold(max -> Markdown.builder().maxNesting(max), Limit.NESTING, "a\n\n> - > 1. b", 4, 3);
    }

    @Test
    void inlinesAreCountedApartFromContainers() {
        assertThreshold(max -> Markdown.builder().maxNesting(max), Limit.NESTING, "> > a\n> > *[**b**](u)*", 3, 2);
    }

    @Test
    void eachUseOfADefinitionCountsItsDestinationAndTitle() {
        String markdown = "[a]: /1234 'title'\n\n[a]\n[a]\n[a]";
        assertThreshold(max -> Markdown.builder().maxExpansion(max), Limit.EXPANSION, markdown, 30, 5);
    }

    @Test
    void tablePaddingCountsTowardsExpansion() {
        String markdown = "a|b|c\n-|-|-\nd\ne";
        assertThreshold(max -> Markdown.builder().gfm().maxExpansion(max), Limit.EXPANSION, markdown, 40, 4);
    }

    @Test
    void byDefaultAThousandLevelsPass() {
        Markdown markdown = Markdown.commonMark();
        assertEquals("<blockquote>\n".repeat(1000) + "</blockquote>\n".repeat(1000), markdown.toHtml(">".repeat(1000)));
        assertThrows(LimitExceededException.class, () -> markdown.toHtml(">".repeat(1001)));
    }

    @Test
    void aRefusedDocumentWritesNothingAndLeavesNoTrace() {
        Markdown markdown = Markdown.builder().maxNesting(2).build();
        StringBuilder out = new StringBuilder();
        String document = "text\n\n".repeat(50_000) + "[*[![a](u)](u) ***b***";
        assertThrows(LimitExceededException.class, () -> markdown.toHtml(document + " *****c*****", out));
        assertEquals("", out.toString());
        assertEquals("<p>a*](u)</p>\n", markdown.toHtml("a*](u)"));
    }

    private static void assertThreshold(
            IntFunction<Markdown.Builder> limitedTo, Limit limit, String markdown, int threshold, int line) {
        assertEquals(
                limitedTo.apply(1_000_000).build().toHtml(markdown),
                limitedTo.apply(threshold).build().toHtml(markdown));
        Markdown lower = limitedTo.apply(threshold - 1).build();
        List<Executable> entryPoints = List.of(
                () -> lower.toHtml(markdown),
                () -> lower.toHtml(markdown.getBytes(UTF_8)),
                () -> lower.parse(markdown));
        for (Executable entryPoint : entryPoints) {
            LimitExceededException refusal = assertThrows(LimitExceededException.class, entryPoint);
            assertEquals(limit, refusal.limit());
            assertEquals(threshold - 1, refusal.value());
            assertEquals(line, refusal.line());
        }
    }
}
