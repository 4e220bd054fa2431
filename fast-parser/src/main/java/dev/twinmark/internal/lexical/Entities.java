package dev.twinmark.internal.lexical;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** HTML's named character references. */
public final class Entities {
    private Entities() {}

    /** The one or two code points that a name stands for, or null. The name has no ampersand or semicolon. */
    public static @Nullable String lookup(String name) {
        // The usual names spare a short run of the command the unpacking of the whole table.
        return switch (name) {
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "quot" -> "\"";
            default -> Table.BY_NAME.get(name);
        };
    }

    private static final class Table {
        static final Map<String, String> BY_NAME = unpack();

        private static Map<String, String> unpack() {
            Map<String, String> byName = new HashMap<>(4096);
            for (TableReader reader = new TableReader(EntityData.ENTITIES); reader.hasNext(); ) {
                byName.put(reader.name(), reader.codePoints());
            }
            return byName;
        }
    }
}
