package dev.twinmark.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Labels;
import dev.twinmark.internal.lexical.Urls;
import dev.twinmark.internal.lexical.Words;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** A fast path that is wrongly declined changes no result, only the speed. So each is asked directly. */
class FastPathsTest {
    private static byte[] padded(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        ByteList list = new ByteList();
        list.add(bytes, 0, bytes.length);
        return list.array();
    }

    private static int size(String text) {
        return text.getBytes(UTF_8).length;
    }

    @Test
    void wellFormedBytesAreTakenAsTheyAre() {
        for (int c : new int[] {1, 0x7F, 0x80, 0x7FF, 0x800, 0x4E2D, 0xD7FF, 0xE000, 0x10000, 0x40000, 0x10FFFF}) {
            for (int place = 0; place < 20; place++) {
                String text = "a".repeat(place) + Character.toString(c).repeat(3);
                assertEquals(Utf8Check.Result.CLEAN, Utf8Check.check(padded(text), size(text)), text);
                assertEquals(
                        Utf8Check.Result.HAS_CARRIAGE_RETURNS, Utf8Check.check(padded(text + "\r"), size(text) + 1));
            }
        }
    }

    @Test
    void wellFormedStringsAreTakenAsTheyAre() {
        for (int length : new int[] {1, 300, 5_000}) {
            String text = "aé漢🚀".repeat(length);
            assertFalse(new Shadow().cast(text, new ByteList()));
            assertTrue(new Shadow().cast("\uD83D" + text, new ByteList()));
        }
    }

    @Test
    void theParserStopsAtSpecialBytesAndAtNoOthers() {
        StringBuilder characters = new StringBuilder("ww wx ÷w ");
        for (char c = 1; c < 0x100; c++) {
            characters.append(c);
        }
        for (int copies : new int[] {1, 12}) {
            String text = characters.toString().repeat(copies);
            byte[] bytes = padded(text);
            Landmarks landmarks = new Landmarks();
            landmarks.start(new Landmarks.Triggers("~$@", true));
            landmarks.cover(size(text), bytes, size(text));
            for (int i = 0, size = size(text); i < size; i++) {
                boolean special = "\"&<>*[\\]^_`~$@".indexOf(bytes[i]) >= 0 || (bytes[i] == 'w' && bytes[i + 1] == 'w');
                assertEquals(special, landmarks.nextSpecial(i, size, false) == i, "at " + i);
            }
        }
    }

    @Test
    void aShortLabelOfAsciiWordsNeedsNoDecoding() {
        byte[] scratch = new byte[64];
        for (int length = 1; length <= 56; length++) {
            String label = "@A Z[`a z{~".repeat(6).substring(0, length - 1) + "Q";
            String source = "é[" + label + "]  é";
            assertEquals(label.toLowerCase(Locale.ROOT), Labels.normalizeAscii(padded(source), 3, 3 + length, scratch));
        }
        for (String label : List.of("a".repeat(57), "a  b", " a", "a ", "a\tb", "é")) {
            assertNull(Labels.normalizeAscii(padded(label), 0, size(label), scratch), label);
        }
        String normal = "a-1";
        assertSame(normal, Labels.normalize(normal));
    }

    @Test
    void aPlainUrlIsCopied() {
        for (String url : List.of("a", "https://a.b/c?d=e#f", "%C3%a9")) {
            assertTrue(Urls.isPlain(padded(url + ">"), 0, url.length()), url);
            assertSame(url, Urls.encode(url));
        }
        assertFalse(Urls.isPlain(padded("%C3"), 0, 2));
    }

    @Test
    void aRunOfAsciiEndsAtTheFirstOtherByte() {
        for (int length = 0; length < 20; length++) {
            byte[] bytes = padded("a".repeat(length) + "é");
            assertEquals(length, Words.asciiEnd(bytes, 0, length + 2));
            assertEquals(length / 2, Words.asciiEnd(bytes, 0, length / 2));
        }
    }

    @Test
    void aBufferIsKeptUpToItsLimitAndNoFurther() {
        ByteList list = new ByteList();
        byte[] small = list.reserve(ByteList.MAX_KEPT / 2);
        list.release();
        assertSame(small, list.reserve(small.length - ByteList.PADDING));
        byte[] large = list.reserve(ByteList.MAX_KEPT);
        list.release();
        assertNotSame(large, list.array());
    }
}
