package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import dev.twinmark.model.commonmark.Emphasis;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Table;

/** Emphasis beside Chinese, Japanese and Korean text. */
final class Cjk {
    private Cjk() {}

    static final Chapter CHAPTER = new Chapter("cjk", "CJK flanking");

    static final Table.Characters CJK = CHAPTER.table(new Table.Characters(
            "CJK",
            "The characters with the script Hangul or the East Asian Width W, F or H that lack the property Emoji_Presentation, and U+E0100 to U+E01EF.",
            Cjk::isCjk));

    private static boolean isCjk(int character) {
        int width = UCharacter.getIntPropertyValue(character, UProperty.EAST_ASIAN_WIDTH);
        boolean eastern = UScript.getScript(character) == UScript.HANGUL
                || width == UCharacter.EastAsianWidth.WIDE
                || width == UCharacter.EastAsianWidth.FULLWIDTH
                || width == UCharacter.EastAsianWidth.HALFWIDTH;
        return (eastern && !UCharacter.hasBinaryProperty(character, UProperty.EMOJI_PRESENTATION))
                || (0xE0100 <= character && character <= 0xE01EF);
    }

    static final Ref BESIDE = CHAPTER.rule("cjk.beside(run)", """
            A CJK character comes before or after a delimiter run other than a quote. Curly quotes are CJK characters
            before U+FE01.""")
            .is(run -> sequence(
                    not(among("'\"")),
                    firstOf(
                            ahead(run, firstOf(among(CJK), sequence(among("‘’“”"), literal("\uFE01")))),
                            behind(among(CJK)),
                            Cjk.BASE.of(among(CJK)),
                            behind(ahead(literal("\uFE01")), behind(among("‘’“”"))))));

    static final Ref BASE = CHAPTER.helper("cjk.base(character)", """
            A variation selector comes before, and its base is such a character and no whitespace.""")
            .is(character -> behind(ahead(among("\uFE00-\uFE0E")), behind(not(among(WHITE)), character)));

    static final Ref LEFT = CHAPTER.replace(Emphasis.LEFT, """
            Beside a CJK character, a run is left-flanking unless whitespace follows it.""")
            .is(run -> firstOf(Emphasis.LEFT.base(run), sequence(BESIDE.of(run), not(run, Emphasis.BEFORE_SPACE))));

    static final Ref RIGHT = CHAPTER.replace(Emphasis.RIGHT, """
            Beside a CJK character, a run is right-flanking unless whitespace precedes it.""")
            .is(run -> firstOf(Emphasis.RIGHT.base(run), sequence(BESIDE.of(run), not(Emphasis.AFTER_SPACE))));

    static final Ref AFTER_PUNCTUATION = CHAPTER.replace(Emphasis.AFTER_PUNCTUATION, """
            Except for a quote, a variation selector goes with its base.""")
            .is(() -> firstOf(Emphasis.AFTER_PUNCTUATION.base(), sequence(not(among("'\"")), BASE.of(among(PUNCT)))));
}
