package dev.twinmark.internal.walk;

import dev.twinmark.Alert;
import dev.twinmark.TableCell;
import java.util.Locale;

/** Words that several outputs spell alike. */
public final class Spellings {
    private Spellings() {}

    /** The title that an alert is shown with. */
    public static String title(Alert.Type type) {
        String name = type.name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    /** An alignment in HTML, XML and mdast, or the empty string. */
    public static String align(TableCell.Alignment alignment) {
        return alignment == TableCell.Alignment.NONE ? "" : alignment.name().toLowerCase(Locale.ROOT);
    }
}
