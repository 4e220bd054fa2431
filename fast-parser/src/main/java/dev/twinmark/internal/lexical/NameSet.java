package dev.twinmark.internal.lexical;

import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** A small fixed set of tag names, asked about a range of bytes in any letter case without making a string of it. */
public final class NameSet {
    private static final int SLOTS = 256;

    private final @Nullable String[] slots = new String[SLOTS];

    /** Takes lower case names with spaces between them. */
    public NameSet(String names) {
        for (StringTokenizer words = new StringTokenizer(names); words.hasMoreTokens(); ) {
            String name = words.nextToken();
            int slot = slotOf(name.charAt(0), name.charAt(name.length() - 1), name.length());
            while (slots[slot] != null) {
                slot = (slot + 1) % SLOTS;
            }
            slots[slot] = name;
        }
    }

    public boolean contains(byte[] text, int from, int to) {
        int slot = slotOf(Ascii.toLowerCase(text[from]), Ascii.toLowerCase(text[to - 1]), to - from);
        for (String name = slots[slot]; name != null; name = slots[++slot % SLOTS]) {
            if (name.length() == to - from && Ascii.startsWithIgnoringCase(text, from, name)) {
                return true;
            }
        }
        return false;
    }

    private static int slotOf(int first, int last, int length) {
        return (first * 31 + last * 7 + length) & (SLOTS - 1);
    }
}
