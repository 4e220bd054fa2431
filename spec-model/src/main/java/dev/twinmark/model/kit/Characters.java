package dev.twinmark.model.kit;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import java.util.stream.IntStream;

/** The classes of characters in section 2.1 of the specification. */
public final class Characters {
    private Characters() {}

    public static final CharClass ANY = CharClass.of(character -> true);
    public static final CharClass IN_LINE = except("\n");
    public static final CharClass SPACE_OR_TAB = among(" \t");
    public static final CharClass SPACE_TAB_OR_LINE_ENDING = among(" \t\n");
    public static final CharClass DIGIT = range('0', '9');
    public static final CharClass HEX_DIGIT = DIGIT.or("abcdefABCDEF");
    public static final CharClass LETTER = range('a', 'z').or(range('A', 'Z'));
    public static final CharClass LETTER_OR_DIGIT = LETTER.or(DIGIT);
    public static final CharClass ASCII_CONTROL = range('\0', '\037').or("\177");
    public static final CharClass ASCII_PUNCTUATION = among("!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~");

    public static final CharClass WHITESPACE =
            category(UCharacterCategory.SPACE_SEPARATOR).or("\t\n\f\r");

    /** The general categories P and S. */
    public static final CharClass PUNCTUATION = category(
            UCharacterCategory.CONNECTOR_PUNCTUATION,
            UCharacterCategory.DASH_PUNCTUATION,
            UCharacterCategory.START_PUNCTUATION,
            UCharacterCategory.END_PUNCTUATION,
            UCharacterCategory.INITIAL_PUNCTUATION,
            UCharacterCategory.FINAL_PUNCTUATION,
            UCharacterCategory.OTHER_PUNCTUATION,
            UCharacterCategory.MATH_SYMBOL,
            UCharacterCategory.CURRENCY_SYMBOL,
            UCharacterCategory.MODIFIER_SYMBOL,
            UCharacterCategory.OTHER_SYMBOL);

    public static CharClass among(String characters) {
        return CharClass.of(character -> characters.indexOf(character) >= 0);
    }

    public static CharClass except(String characters) {
        return CharClass.of(character -> characters.indexOf(character) < 0);
    }

    /** The code point, or U+FFFD in place of U+0000, a surrogate or a number past the end of Unicode. */
    public static int secure(int codePoint) {
        boolean surrogate = Character.MIN_SURROGATE <= codePoint && codePoint <= Character.MAX_SURROGATE;
        return codePoint == 0 || surrogate || codePoint > Character.MAX_CODE_POINT ? 0xFFFD : codePoint;
    }

    private static CharClass range(char first, char last) {
        return CharClass.of(character -> first <= character && character <= last);
    }

    private static CharClass category(int... categories) {
        int bits = IntStream.of(categories).map(category -> 1 << category).sum();
        return CharClass.of(character -> ((bits >> UCharacter.getType(character)) & 1) == 1);
    }
}
