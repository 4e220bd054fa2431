package dev.twinmark.internal.lexical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Character classes and case mappings from our own tables, so that results do not depend on the JDK's version. */
public final class Unicode {
    private Unicode() {}

    /** Category Zs, tab, line feed, form feed and carriage return. */
    public static boolean isWhitespace(int codePoint) {
        return codePoint < 0x80 ? Ascii.isWhitespace(codePoint) : contains(Flanking.WHITESPACE, codePoint);
    }

    /** Categories P and S. */
    public static boolean isPunctuation(int codePoint) {
        return codePoint < 0x80 ? Ascii.isPunctuation(codePoint) : contains(Flanking.PUNCTUATION, codePoint);
    }

    /** Category S. */
    public static boolean isSymbol(int codePoint) {
        return contains(Symbols.ALL, codePoint);
    }

    /** Hangul, what is wide, full-width or half-width in East Asia and no emoji, and ideographic variation selectors. */
    public static boolean isCjk(int codePoint) {
        return codePoint >= 0x80 && contains(Cjk.ALL, codePoint);
    }

    /** Letters, marks, decimal and letter numbers, and connector punctuation: what a heading id keeps. */
    public static boolean isSlugCharacter(int codePoint) {
        return contains(Slugs.KEPT, codePoint);
    }

    /** The simple lower case mapping. */
    public static int toLowerCase(int codePoint) {
        String lower = Slugs.LOWER_CASE.get(codePoint);
        return lower == null ? codePoint : lower.codePointAt(0);
    }

    /** Appends the full case folding. */
    static void appendFolded(int codePoint, StringBuilder to) {
        if (codePoint < 0x80) {
            to.append((char) Ascii.toLowerCase(codePoint));
            return;
        }
        String folded = Folding.FULL.get(codePoint);
        if (folded == null) {
            to.appendCodePoint(codePoint);
        } else {
            to.append(folded);
        }
    }

    private static boolean contains(int[] boundaries, int codePoint) {
        int found = Arrays.binarySearch(boundaries, codePoint);
        int boundariesPassed = found >= 0 ? found + 1 : -found - 1;
        return boundariesPassed % 2 == 1;
    }

    private static int[] boundaries(String table) {
        IntList boundaries = new IntList();
        for (TableReader reader = new TableReader(table); reader.hasNext(); ) {
            boundaries.add(reader.number());
        }
        return boundaries.toArray();
    }

    // Each holder is unpacked on first use, so a document pays only for the tables it needs.

    private static final class Flanking {
        static final int[] WHITESPACE = boundaries(UnicodeData.WHITESPACE);
        static final int[] PUNCTUATION = boundaries(UnicodeData.PUNCTUATION);
    }

    private static final class Symbols {
        static final int[] ALL = boundaries(UnicodeData.SYMBOL);
    }

    private static final class Cjk {
        static final int[] ALL = boundaries(UnicodeData.CJK);
    }

    private static final class Slugs {
        static final int[] KEPT = boundaries(UnicodeData.SLUG);
        static final Mapping LOWER_CASE = new Mapping(UnicodeData.LOWER_CASE);
    }

    private static final class Folding {
        static final Mapping FULL = new Mapping(UnicodeData.CASE_FOLDING);
    }

    private static final class Mapping {
        private final int[] keys;
        private final List<String> values = new ArrayList<>();

        Mapping(String table) {
            IntList codePoints = new IntList();
            for (TableReader reader = new TableReader(table); reader.hasNext(); ) {
                codePoints.add(reader.number());
                values.add(reader.codePoints());
            }
            keys = codePoints.toArray();
        }

        @Nullable
        String get(int codePoint) {
            int found = Arrays.binarySearch(keys, codePoint);
            return found < 0 ? null : values.get(found);
        }
    }
}
