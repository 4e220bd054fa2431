package dev.twinmark.internal.walk;

import dev.twinmark.Alert;
import dev.twinmark.TableCell;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Escapes;
import java.util.Locale;

/** Words that several outputs spell alike. */
public final class Spellings {
    private Spellings() {}

    /** The title that an alert is shown with. */
    public static String title(Alert.Type type) {
        String name = type.name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    /** A text with its character references decoded, and perhaps its escapes. */
    public static String decoded(String text, Escapes.Backslash backslash) {
        if (!Strings.containsAny(text, "&\\")) {
            return text;
        }
        return Escapes.decode(text, backslash);
    }

    /** An alignment in HTML, XML and mdast, or the empty string. */
    public static String align(TableCell.Alignment alignment) {
        return alignment == TableCell.Alignment.NONE ? "" : alignment.name().toLowerCase(Locale.ROOT);
    }
}
