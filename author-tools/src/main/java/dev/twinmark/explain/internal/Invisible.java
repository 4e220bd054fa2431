package dev.twinmark.explain.internal;

import com.ibm.icu.lang.UCharacter;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Characters that look like a space or like nothing, and that Markdown takes for neither. */
public final class Invisible {
    /** The ranges of those that take up room, for a character class. */
    public static final String SPACES = "\\u00A0\\u2000-\\u200A\\u202F\\u205F\\u3000";

    /** The same for those that take up none. The joiners are left out, since scripts and emoji need them. */
    public static final String ZERO_WIDTH = "\\u200B\\u200E\\u200F\\u2060\\uFEFF";

    public static final String ANY = SPACES + ZERO_WIDTH;

    private static final Pattern ONE = Pattern.compile("[" + ANY + "]");
    private static final Pattern OF_ZERO_WIDTH = Pattern.compile("[" + ZERO_WIDTH + "]");

    private Invisible() {}

    public static boolean is(int character) {
        return character >= 0xA0 && ONE.matcher(Character.toString(character)).matches();
    }

    public static boolean hasZeroWidth(int character) {
        return character >= 0x200B
                && OF_ZERO_WIDTH.matcher(Character.toString(character)).matches();
    }

    /** The first one in the span. */
    public static Optional<Span> firstIn(Source source, Span span) {
        return source.find(ONE, span).findFirst().map(Source::spanOf);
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

    /** The edits that make the span what it looks like. */
    static List<Edit> replaced(Source source, Span span) {
        return source.find(ONE, span)
                .map(found -> new Edit(
                        found.start(), found.end(), hasZeroWidth(found.group().charAt(0)) ? "" : " "))
                .toList();
    }

    static String withoutZeroWidth(String text) {
        return OF_ZERO_WIDTH.matcher(text).replaceAll("");
    }
}
