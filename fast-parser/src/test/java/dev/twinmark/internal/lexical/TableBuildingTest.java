package dev.twinmark.internal.lexical;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The code that builds tables runs once in a JVM, so it is tried here on tables of its own. */
class TableBuildingTest {
    @Test
    void aTableIsReadWordByWord() {
        TableReader reader = new TableReader("1F680 nGt=226B,20D2 lt=3C ");
        assertTrue(reader.hasNext());
        assertEquals(0x1F680, reader.number());
        assertEquals("nGt", reader.name());
        assertEquals("\u226B\u20D2", reader.codePoints());
        assertEquals("lt", reader.name());
        assertEquals("<", reader.codePoints());
        assertFalse(reader.hasNext());
    }

    @Test
    void namesThatShareASlotAreAllFound() {
        List<String> members = List.of("tax", "tbx", "tcx", "p", "h1");
        NameSet names = new NameSet(String.join(" ", members));
        for (String name : List.of("tax", "tbx", "tcx", "tdx", "p", "pp", "h1", "h")) {
            byte[] tag = ("<" + name.toUpperCase(Locale.ROOT) + ">").getBytes(US_ASCII);
            assertEquals(members.contains(name), names.contains(tag, 1, tag.length - 1), name);
        }
    }

    @Test
    void aSetHasItsMembersAndNoOthers() {
        boolean[] set = Ascii.alphanumericsAnd("-_");
        for (int c = 0; c < set.length; c++) {
            assertEquals(Character.toString(c).matches("[\\w-]"), set[c], "at " + c);
        }
    }

    @Test
    void plainWordsAreLittleEndian() {
        byte[] bytes = new byte[10];
        Words.writeBytes(bytes, 1, 0x88F7060504030281L);
        assertEquals(0x88F7060504030281L, Words.read(bytes, 1));
        assertEquals(0x0088F70605040302L, Words.readBytes(bytes, 2));
        assertEquals(0xF706050403028100L, Words.readBytes(bytes, 0));
    }
}
