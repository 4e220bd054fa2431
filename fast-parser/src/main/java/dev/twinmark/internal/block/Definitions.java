package dev.twinmark.internal.block;

import dev.twinmark.internal.lexical.IntList;
import dev.twinmark.internal.lexical.Labels;
import java.util.HashMap;
import java.util.Map;

/**
 * The link reference definitions and footnote labels of a document. A definition is a record of two ranges, not yet
 * decoded: {@code (DESTINATION_FROM, DESTINATION_TO, TITLE_FROM, TITLE_TO)}.
 *
 * <p>{@link HashMap} turns a bucket of strings into a balanced tree, so labels with equal hashes cost a logarithm.
 */
public final class Definitions {
    public static final int UNDEFINED = -1;

    private static final int DESTINATION_FROM = 0;
    private static final int DESTINATION_TO = 1;
    private static final int TITLE_FROM = 2;
    private static final int TITLE_TO = 3;
    private static final int STRIDE = 4;

    private final IntList fields;
    private final Map<String, Integer> byLabel = new HashMap<>();
    private final Map<String, Integer> footnotes = new HashMap<>();

    Definitions(IntList storage) {
        this.fields = storage;
    }

    int add(String label, int destinationFrom, int destinationTo, int titleFrom, int titleTo) {
        int record = fields.extend(STRIDE);
        fields.set(record + DESTINATION_FROM, destinationFrom);
        fields.set(record + DESTINATION_TO, destinationTo);
        fields.set(record + TITLE_FROM, titleFrom);
        fields.set(record + TITLE_TO, titleTo);
        byLabel.putIfAbsent(Labels.normalize(label), record);
        return record;
    }

    void addFootnote(String label, int block) {
        footnotes.putIfAbsent(Labels.normalize(label), block);
    }

    public boolean hasLinks() {
        return !byLabel.isEmpty();
    }

    public boolean hasFootnotes() {
        return !footnotes.isEmpty();
    }

    public int find(String label) {
        return byLabel.getOrDefault(Labels.normalize(label), UNDEFINED);
    }

    /** The block record of a footnote's definition, or {@link #UNDEFINED}. */
    public int findFootnote(String label) {
        return footnotes.getOrDefault(Labels.normalize(label), UNDEFINED);
    }

    public int destinationFrom(int record) {
        return fields.get(record + DESTINATION_FROM);
    }

    public int destinationTo(int record) {
        return fields.get(record + DESTINATION_TO);
    }

    public int titleFrom(int record) {
        return fields.get(record + TITLE_FROM);
    }

    public int titleTo(int record) {
        return fields.get(record + TITLE_TO);
    }
}
