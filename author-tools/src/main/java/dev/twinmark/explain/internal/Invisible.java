package dev.twinmark.explain.internal;

import com.ibm.icu.lang.UCharacter;
import dev.twinmark.model.tree.Span;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Characters that look like a space or like nothing, and that Markdown takes for neither. */
public final class Invisible {
    /** The ranges of those that take up room, for a character class. */
    public static final String SPACES = "\\u00A0\\u2000-\\u200A\\u202F\\u205F\\u3000";

    /** The same for those that take up none. The joiners are left out, since scripts and emoji need them. */
    public static final String ZERO_WIDTH = "\\u200B\\u200E\\u200F\\u2060\\uFEFF";

    public static final String ANY = SPACES + ZERO_WIDTH;

    private static final Pattern ONE = Pattern.compile("[" + ANY + "]");
    private static final Pattern OF_ZERO_WIDTH = Pattern.compile("[" + ZERO_WIDTH + "]");
    private static final BitSet ALL = matching(ONE);
    private static final BitSet WITHOUT_WIDTH = matching(OF_ZERO_WIDTH);

    private Invisible() {}

    /** All are in these blocks. */
    private static BitSet matching(Pattern pattern) {
        return IntStream.concat(IntStream.range(0x2000, 0x2070), IntStream.of(0xA0, 0x3000, 0xFEFF))
                .filter(character ->
                        pattern.matcher(Character.toString(character)).matches())
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    public static boolean is(int character) {
        return ALL.get(character);
    }

    public static boolean hasZeroWidth(int character) {
        return WITHOUT_WIDTH.get(character);
    }

    /** The first one in the span. */
    public static Optional<Span> firstIn(Source source, Span span) {
        int at = source.skip(span, character -> !is(character));
        return at < span.end() ? Optional.of(new Span(at, at + 1)) : Optional.empty();
    }

    /** Such as {@code no-break space (U+00A0)}. */
    public static String name(int character) {
        String name = switch (character) {
            case 0xFEFF -> "byte order mark";
            case 0x200B -> "zero-width space";
            default -> UCharacter.getName(character).toLowerCase(Locale.ROOT);
        };
        return String.format(Locale.ROOT, "%s (U+%04X)", name, character);
    }

    /** Puts {@code ␣} for each that takes up room, and {@code ∅} for each that does not. */
    public static String shown(String text) {
        return ONE.matcher(text).replaceAll(found -> hasZeroWidth(found.group().charAt(0)) ? "∅" : "␣");
    }

    static String withoutZeroWidth(String text) {
        return OF_ZERO_WIDTH.matcher(text).replaceAll("");
    }
}
