package dev.twinmark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.LinkTarget;
import dev.twinmark.Markdown;
import dev.twinmark.Span;
import dev.twinmark.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Encodings, line endings, and the seams of the engine's buffers. */
class InputTest {
    private static final Markdown MARKDOWN = Markdown.commonMark();

    /** Both sides of every boundary in the definition of UTF-8. */
    private static final byte[] EDGES = HexFormat.of().parseHex("0041808f909fa0bfc0c1c2dfe0e1ecedeeeff0f1f4f5ff");

    @Test
    void malformedBytesAreReplacedAsTheJdkReplacesThem() {
        int n = EDGES.length;
        for (int code = 0; code < n * n * n * n; code++) {
            byte[] sequence = {EDGES[code % n], EDGES[code / n % n], EDGES[code / n / n % n], EDGES[code / n / n / n]};
            String before = code % 2 == 0 ? "a".repeat(1 + code % 9) : "a漢";
            assertDecodedLikeTheJdk(before, sequence, code % 3 == 0 ? "" : "字");
        }
    }

    @Test
    void aMalformedTripleIsFoundOnEitherSideOfAGoodOne() {
        for (String hex : new String[] {"e08080", "e09fbf", "eda080", "edbfbf"}) {
            assertDecodedLikeTheJdk("a", HexFormat.of().parseHex(hex), "字");
            assertDecodedLikeTheJdk("a漢", HexFormat.of().parseHex(hex), "");
        }
    }

    private static void assertDecodedLikeTheJdk(String before, byte[] sequence, String after) {
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        input.writeBytes(before.getBytes(UTF_8));
        input.writeBytes(sequence);
        input.writeBytes(after.getBytes(UTF_8));
        String text = input.toString(UTF_8).replace('\0', '\uFFFD');
        assertArrayEquals(
                ("<p>" + text + "</p>\n").getBytes(UTF_8),
                MARKDOWN.toHtml(input.toByteArray()),
                () -> HexFormat.of().formatHex(input.toByteArray()));
    }

    @Test
    void everyCodePointSurvivesTheWayToBytesAndBack() {
        StringBuilder text = new StringBuilder("a");
        for (int c = 0x80; c <= Character.MAX_CODE_POINT; c++) {
            if (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE) {
                text.appendCodePoint(c).append(c % 7 == 0 ? "x".repeat(c % 41) : "");
            }
        }
        String html = "<p>" + text + "</p>\n";
        assertEquals(html, MARKDOWN.toHtml(text.toString()));
        assertArrayEquals(html.getBytes(UTF_8), MARKDOWN.toHtml(text.toString().getBytes(UTF_8)));
    }

    @Test
    void surrogatesAreJudgedRightAtEveryOffsetAroundAChunkBoundary() {
        for (String filler : new String[] {"a", "é"}) {
            for (int offset = 4080; offset < 4110; offset++) {
                String before = filler.repeat(offset);
                assertEquals("<p>" + before + "🚀b</p>\n", MARKDOWN.toHtml(before + "🚀b"));
                assertEquals("<p>" + before + "\uFFFD🚀\uFFFD</p>\n", MARKDOWN.toHtml(before + "\uD83D🚀\uDE80"));
                assertEquals("<p>" + before + "\uFFFD</p>\n", MARKDOWN.toHtml(before + "\uD83D"));
            }
        }
    }

    @Test
    void spansCountTheCallersCharacters() {
        String markdown = "\uFEFF> 🚀\0\r\n> é *b*\r";
        Text last = MARKDOWN.parse(markdown).descendants(Text.class).get(2);
        assertEquals(new Span(markdown.indexOf('b'), markdown.indexOf('b') + 1), last.span());
    }

    @Test
    void outputOfManyPiecesIsWhole() throws IOException {
        String markdown = "- é\n  > b\n".repeat(20_000);
        String html = "<ul>\n" + "<li>é\n<blockquote>\n<p>b</p>\n</blockquote>\n</li>\n".repeat(20_000) + "</ul>\n";
        StringBuilder appended = new StringBuilder();
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        MARKDOWN.toHtml(markdown, appended);
        MARKDOWN.toHtml(markdown.getBytes(UTF_8), written);
        assertEquals(html, MARKDOWN.toHtml(markdown));
        assertEquals(html, new String(MARKDOWN.toHtml(markdown.getBytes(UTF_8)), UTF_8));
        assertEquals(html, appended.toString());
        assertEquals(html, written.toString(UTF_8));
    }

    @Test
    void aHookMayCallTheParser() {
        Markdown outer = Markdown.builder()
                .referenceResolver(label -> Optional.of(
                        LinkTarget.of("/u", MARKDOWN.toHtml("*" + label + "*").trim())))
                .build();
        assertEquals(
                "<p><em>a</em> <a href=\"/u\" title=\"&lt;p&gt;&lt;em&gt;b&lt;/em&gt;&lt;/p&gt;\">b</a> c</p>\n",
                outer.toHtml("*a* [b] c"));
    }
}
