package dev.twinmark.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces the characters from {@code start} up to {@code end}, which are UTF-16 offsets into the document. */
public record Edit(int start, int end, String replacement) {
    /**
     * Makes all the edits at once, so the offsets of each refer to the text as it is given.
     *
     * @throws IllegalArgumentException if two edits overlap, or one lies outside the text
     */
    public static String apply(String text, List<Edit> edits) {
        List<Edit> inOrder = new ArrayList<>(edits);
        inOrder.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        for (Edit edit : inOrder) {
            if (edit.start < copied || edit.end < edit.start || edit.end > text.length()) {
                throw new IllegalArgumentException(edit + " overlaps another edit or lies outside the text");
            }
            edited.append(text, copied, edit.start).append(edit.replacement);
            copied = edit.end;
        }
        return edited.append(text, copied, text.length()).toString();
    }
}
