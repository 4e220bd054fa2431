package dev.twinmark.internal.lexical;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reverse of {@link Entities}, for writing Markdown. */
public final class EntityNames {
    private static final Map<String, String> BY_CHARACTERS = unpack();

    private EntityNames() {}

    /** A name that stands for exactly these one or two code points, or null. */
    public static @Nullable String of(String characters) {
        return BY_CHARACTERS.get(characters);
    }

    /** The table is sorted, so of several names the one in lower case is kept. */
    private static Map<String, String> unpack() {
        Map<String, String> names = new HashMap<>();
        for (TableReader reader = new TableReader(EntityData.ENTITIES); reader.hasNext(); ) {
            String name = reader.name();
            names.put(reader.codePoints(), name);
        }
        return names;
    }
}
