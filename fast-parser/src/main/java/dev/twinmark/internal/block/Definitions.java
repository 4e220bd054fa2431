package dev.twinmark.internal.block;

import dev.twinmark.internal.input.Costs;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Escapes.Backslash;
import dev.twinmark.internal.lexical.IntList;
import dev.twinmark.internal.lexical.Labels;
import dev.twinmark.internal.lexical.Urls;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The link reference definitions and footnote labels of a document. A definition is a record of two ranges, not yet
 * decoded: {@code (DESTINATION_FROM, DESTINATION_TO, TITLE_FROM, TITLE_TO)}, and COST, what one use
 * is charged, once that is known.
 *
 * <p>{@link HashMap} turns a bucket of strings into a balanced tree, so labels with equal hashes cost a logarithm.
 */
public final class Definitions {
    public static final int UNDEFINED = -1;

    private static final int DESTINATION_FROM = 0;
    private static final int DESTINATION_TO = 1;
    private static final int TITLE_FROM = 2;
    private static final int TITLE_TO = 3;
    private static final int COST = 4;
    private static final int STRIDE = 5;
    private static final int UNKNOWN = -1;

    private final Source source;
    private final Backslash inTitles;
    private final IntList fields;
    private final byte[] scratch = new byte[64];
    private final Map<String, Integer> byLabel = new HashMap<>();
    private final Map<String, Integer> footnotes = new HashMap<>();

    /** For each definition its destination and title, decoded when first needed, so that all its uses share them. */
    private @Nullable String @Nullable [] decoded;

    Definitions(Source source, Backslash inTitles, IntList storage) {
        this.source = source;
        this.inTitles = inTitles;
        this.fields = storage;
    }

    int add(int labelFrom, int labelTo, int destinationFrom, int destinationTo, int titleFrom, int titleTo) {
        int record = fields.extend(STRIDE);
        fields.set(record + DESTINATION_FROM, destinationFrom);
        fields.set(record + DESTINATION_TO, destinationTo);
        fields.set(record + TITLE_FROM, titleFrom);
        fields.set(record + TITLE_TO, titleTo);
        fields.set(record + COST, UNKNOWN);
        byLabel.putIfAbsent(key(labelFrom, labelTo), record);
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

    /** The definition of the label in a range, or {@link #UNDEFINED}. */
    public int find(int from, int to) {
        Integer record = byLabel.get(key(from, to));
        return record == null ? UNDEFINED : record;
    }

    private String key(int from, int to) {
        String ascii = Labels.normalizeAscii(source.text(), from, to, scratch);
        return ascii != null ? ascii : Labels.normalize(source.string(from, to));
    }

    /** The block record of a footnote's definition, or {@link #UNDEFINED}. */
    public int findFootnote(String label) {
        return footnotes.getOrDefault(Labels.normalize(label), UNDEFINED);
    }

    public String destination(int record) {
        return decoded(2 * (record / STRIDE), destinationFrom(record), destinationTo(record), Backslash.ESCAPES);
    }

    public String title(int record) {
        return decoded(2 * (record / STRIDE) + 1, titleFrom(record), titleTo(record), inTitles);
    }

    private String decoded(int index, int from, int to, Backslash backslash) {
        if (decoded == null) {
            decoded = new String[2 * (fields.size() / STRIDE)];
        }
        String string = decoded[index];
        if (string == null) {
            string = source.decoded(from, to, backslash);
            decoded[index] = string;
        }
        return string;
    }

    /** What one use of a definition adds to the output. */
    public int cost(int record, Costs costs) {
        if (fields.get(record + COST) == UNKNOWN) {
            int from = destinationFrom(record);
            int to = destinationTo(record);
            boolean plain = titleFrom(record) == titleTo(record) && Urls.isPlain(source.text(), from, to);
            long cost = plain ? to - from : costs.target(destination(record), title(record));
            fields.set(record + COST, (int) Math.min(cost, Integer.MAX_VALUE));
        }
        return fields.get(record + COST);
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
