package dev.twinmark.differential.blame;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** A class of unusual characters. One that is still in a shrunk document is needed for the fault. */
public enum Trait {
    BYTE_ORDER_MARK,
    NUL,
    CARRIAGE_RETURN,
    TAB,
    /** Characters that a programming language's idea of whitespace may include, and CommonMark's syntax does not. */
    OTHER_SPACE,
    CONTROL,
    SYMBOL,
    PUNCTUATION,
    LETTER,
    /** Outside the Basic Multilingual Plane. */
    ASTRAL;

    public static Set<Trait> in(String text) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        text.codePoints().forEach(c -> of(c).ifPresent(traits::add));
        return traits;
    }

    public static Optional<Trait> of(int c) {
        if (c == '\n' || (c >= ' ' && c <= '~')) {
            return Optional.empty();
        }
        return Optional.of(
                switch (c) {
                    case 0xFEFF -> BYTE_ORDER_MARK;
                    case 0 -> NUL;
                    case '\r' -> CARRIAGE_RETURN;
                    case '\t' -> TAB;
                    case 0x0B, '\f', 0x85 -> OTHER_SPACE;
                    default -> Character.isBmpCodePoint(c) ? byCategory(c) : ASTRAL;
                });
    }

    private static Trait byCategory(int c) {
        return switch (Character.getType(c)) {
            case Character.SPACE_SEPARATOR, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> OTHER_SPACE;
            case Character.CONTROL -> CONTROL;
            case Character.MATH_SYMBOL, Character.CURRENCY_SYMBOL, Character.MODIFIER_SYMBOL, Character.OTHER_SYMBOL ->
                SYMBOL;
            default -> Character.toString(c).matches("\\p{P}") ? PUNCTUATION : LETTER;
        };
    }
}
