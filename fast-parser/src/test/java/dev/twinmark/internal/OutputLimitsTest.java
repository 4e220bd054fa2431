package dev.twinmark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Document;
import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.Link;
import dev.twinmark.Markdown;
import dev.twinmark.Text;
import dev.twinmark.ThematicBreak;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each format is charged, what may be held in memory, and what a stream receives. */
class OutputLimitsTest {
    private static final int MIB = 1 << 20;
    /** Long enough to be streamed. */
    private static final String PROSE = "text\n\n".repeat(30_000);

    @Test
    void aTitleIsChargedAfterEscapingAndItsTreeSharesIt() {
        String source = "[a]: b '" + "\"".repeat(8_000) + "'\n\n" + "[a] ".repeat(2_000);
        Markdown markdown = Markdown.builder().headingIds(true).build();
        Document tree = markdown.parse(source);
        List<Link> links = tree.descendants(Link.class);

        assertSame(links.get(0).title(), links.get(1).title());
        assertRefused(() -> markdown.toHtml(source));
        assertRefused(() -> markdown.toHtml(tree));
        assertRefused(() -> markdown.toXml(tree));
        assertEquals("a ".repeat(2_000).strip() + "\n", markdown.toText(tree));
    }

    @Test
    void paddingIsChargedAsEachFormatWritesIt() {
        Document tree = Markdown.gfm().parse("a|b\n-|:-\nc");
        int html = "<td align=\"left\"></td>\n".length();
        int xml = "      <table_cell align=\"left\" />\n".length();

        assertEquals(Markdown.gfm().toHtml(tree), expandingBy(html).toHtml(tree));
        assertRefused(() -> expandingBy(html - 1).toHtml(tree));
        assertEquals(Markdown.gfm().toXml(tree), expandingBy(xml).toXml(tree));
        assertRefused(() -> expandingBy(xml - 1).toXml(tree));
    }

    @Test
    void theDefaultLimitGrowsWithTheBytesOfTheInput() {
        String references = "[a]: " + "b".repeat(MIB) + "\n\n" + "[a] ".repeat(17) + "\n\n";
        Markdown markdown = Markdown.commonMark();

        assertRefused(() -> markdown.parse(references + "漢".repeat(5 * MIB)));
        assertEquals(3, markdown.parse(references + "漢".repeat(6 * MIB)).childCount());
    }

    @Test
    void denseMarkupIsStreamedButNotHeld() throws IOException {
        String quotes = (">".repeat(998) + "\n\n").repeat(480);
        Markdown markdown =
                Markdown.builder().sourcePositions(true).maxExpansion(0).build();

        assertTrue(markdown.toHtml(quotes).length() > 24 * MIB);
        // One character beyond Latin-1 doubles the size of the string.
        assertRefused(() -> markdown.toHtml(quotes + "漢"));
        markdown.toHtml(quotes + "漢", Writer.nullWriter());
    }

    @Test
    void aTreeMayBeAsLargeAsWhatWasPutIntoItByHand() {
        Markdown markdown = Markdown.builder().maxExpansion(0).build();
        String word = "a".repeat(MIB);
        Document edited = markdown.parse("b\n".repeat(49))
                .transform(node -> node instanceof Text text ? text.withLiteral(word) : node);
        assertTrue(markdown.toHtml(edited).length() > 49 * MIB);
    }

    @Test
    void whatAHookWritesIsNotLimited() {
        String picture = "a".repeat(MIB);
        Markdown markdown = Markdown.builder()
                .maxExpansion(0)
                .renderer(ThematicBreak.class, (rule, out) -> out.html(picture))
                .build();
        assertEquals(49 * (MIB + 1), markdown.toHtml("***\n".repeat(49)).length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"*****a*****", "# *****a*****", "*****a*****|b\n-|-", "[a]\n\n[a]: b", "a|b\n-|-\nc"})
    void aStreamGetsNothingOfARefusedDocument(String end) {
        Markdown markdown =
                Markdown.builder().gfm().maxNesting(2).maxExpansion(0).build();
        StringWriter characters = new StringWriter();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        assertThrows(LimitExceededException.class, () -> markdown.toHtml(PROSE + end, characters));
        assertThrows(LimitExceededException.class, () -> markdown.toHtml((PROSE + end).getBytes(UTF_8), bytes));
        assertEquals(0, characters.getBuffer().length() + bytes.size());
    }

    @Test
    void aLargeDocumentIsStreamedAndChargedOnce() throws IOException {
        StringWriter out = new StringWriter();
        Markdown markdown = Markdown.builder()
                .maxExpansion(1)
                .urlRewriter((url, node) -> out.getBuffer().length() > 0 ? "streamed" : "held")
                .build();
        markdown.toHtml(PROSE + "[a]\n\n[a]: b", out);
        assertTrue(out.toString().endsWith("<p><a href=\"streamed\">a</a></p>\n"));
    }

    @Test
    void theFailureOfAStreamIsThrownAsItIs() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        Markdown markdown = Markdown.commonMark();

        assertThrows(IOException.class, () -> markdown.toHtml(PROSE, closed));
        assertThrows(IOException.class, () -> markdown.toHtml(markdown.parse("a"), closed));
        assertThrows(IOException.class, () -> markdown.toXml(markdown.parse("a"), closed));
    }

    private static Markdown expandingBy(long bytes) {
        return Markdown.builder().gfm().maxExpansion(bytes).build();
    }

    private static void assertRefused(Executable call) {
        assertEquals(
                Limit.EXPANSION,
                assertThrows(LimitExceededException.class, call).limit());
    }
}
