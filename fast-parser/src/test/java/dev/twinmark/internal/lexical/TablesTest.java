package dev.twinmark.internal.lexical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.fail;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.UnicodeSet;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TablesTest {
    @BeforeAll
    static void regenerateOnRequest() throws Exception {
        if (Boolean.getBoolean("twinmark.regenerate")) {
            TableGenerator.write(Path.of("src/main/java/dev/twinmark/internal/lexical"));
        }
    }

    @Test
    void characterClassesAreThoseOfIcu() {
        assertSameSet(TableGenerator.PUNCTUATION, Unicode::isPunctuation);
        assertSameSet(TableGenerator.WHITESPACE, Unicode::isWhitespace);
        assertSameSet(TableGenerator.SYMBOL, Unicode::isSymbol);
        assertSameSet(TableGenerator.CJK, Unicode::isCjk);
        assertSameSet(TableGenerator.SLUG, Unicode::isSlugCharacter);
    }

    @Test
    void caseMappingsAreThoseOfIcu() {
        assertForEveryCodePoint("lower case", c -> Unicode.toLowerCase(c) == UCharacter.toLowerCase(c));
        assertForEveryCodePoint("case folding", c -> {
            StringBuilder folded = new StringBuilder();
            Unicode.appendFolded(c, folded);
            return UCharacter.foldCase(Character.toString(c), true).contentEquals(folded);
        });
    }

    @Test
    void entitiesAreThoseOfJsoup() throws Exception {
        var entities = TableGenerator.entities();
        assertEquals(2125, entities.size());
        entities.forEach((name, value) -> {
            assertEquals(value, Entities.lookup(name), name);
            assertNull(Entities.lookup(name + "Q9"));
        });
    }

    private static void assertSameSet(String pattern, IntPredicate ours) {
        UnicodeSet icu = new UnicodeSet(pattern).freeze();
        assertForEveryCodePoint(pattern, c -> ours.test(c) == icu.contains(c));
    }

    private static void assertForEveryCodePoint(String what, IntPredicate holds) {
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            if (!holds.test(c)) {
                fail(String.format("%s differs at U+%04X", what, c));
            }
        }
    }
}
