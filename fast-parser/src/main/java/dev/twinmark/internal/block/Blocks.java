package dev.twinmark.internal.block;

import dev.twinmark.Alert;
import dev.twinmark.ListItem;
import dev.twinmark.internal.BlockPlan;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.IntList;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of a document, in order, as flat records. A record is known by the index of its first field. A container's
 * children lie between its record and a {@link #CLOSE}.
 *
 * <pre>
 * KIND            START, END                       FROM, TO        DETAIL
 * PARAGRAPH       span, which is its inline text                   the list whose item holds it, or NO_LIST
 * ATX, SETEXT     span                             inline text     level
 * BREAK           span
 * INDENTED_CODE   span                             literal
 * FENCED_CODE     span                             literal         end of the opening line, trimmed
 * MATH, HTML      span                             literal
 * FRONT_MATTER    span                             literal
 * DEFINITION      span                             label           record in Definitions
 * QUOTE           first marker to last marker                      NO_ALERT, or an index in Alert.Type.values()
 * LIST            marker of the first item                         TIGHT or LOOSE
 * ITEM            marker, and a bare task marker                   NO_TASK, or 1 if checked and 0 if not
 * FOOTNOTE        opening bracket to colon         label
 * CONTAINER       opening line to closing colons   name and title
 * CUSTOM_LEAF     span                             literal         index of its plan
 * CUSTOM_PARENT   opening line to closing line                     index of its plan
 * TABLE           header to delimiter row          delimiter row
 * ROW             span
 * CLOSE                                                            the record that it closes
 * </pre>
 *
 * A record has only the fields up to the last that its kind uses, in the order KIND, DETAIL, START, END, FROM, TO,
 * since a list of short items has more records than characters to spare. A container's span also takes in its children.
 * The first row of a table is its header. KIND shares its field with the flag {@link #hasTrailingSpaces}.
 */
public final class Blocks {
    // Kinds with all six fields.
    public static final int ATX = 0;
    public static final int SETEXT = 1;
    public static final int INDENTED_CODE = 2;
    public static final int FENCED_CODE = 3;
    public static final int MATH = 4;
    public static final int HTML = 5;
    public static final int FRONT_MATTER = 6;
    public static final int DEFINITION = 7;
    public static final int FOOTNOTE = 8;
    public static final int TABLE = 9;
    public static final int CONTAINER = 10;
    public static final int CUSTOM_LEAF = 11;

    // Kinds without FROM and TO.
    public static final int PARAGRAPH = 12;
    public static final int BREAK = 13;
    public static final int QUOTE = 14;
    public static final int LIST = 15;
    public static final int ITEM = 16;
    public static final int ROW = 17;

    public static final int CUSTOM_PARENT = 18;
    public static final int CLOSE = 19;

    static final int NO_ALERT = -1;
    static final int NO_TASK = -1;
    static final int NO_LIST = -1;
    static final int TIGHT = 0;
    static final int LOOSE = 1;
    static final int TRAILING_SPACES = 0x100;

    private static final int KIND = 0;
    private static final int DETAIL = 1;
    private static final int START = 2;
    private static final int END = 3;
    private static final int FROM = 4;
    private static final int TO = 5;

    private final IntList fields = new IntList();
    private final ArrayList<BlockPlan> plans = new ArrayList<>();

    /** Adds a record of a kind with all fields. */
    int add(int kind, int start, int end, int from, int to, int detail) {
        int record = add(kind, start, end, detail);
        fields.extend(TO - END);
        fields.set(record + FROM, from);
        fields.set(record + TO, to);
        return record;
    }

    /** Adds a record of a kind without FROM and TO. */
    int add(int kind, int start, int end, int detail) {
        int record = fields.extend(END + 1);
        fields.set(record + KIND, kind);
        fields.set(record + DETAIL, detail);
        fields.set(record + START, start);
        fields.set(record + END, end);
        return record;
    }

    void close(int record) {
        fields.add(CLOSE);
        fields.add(record);
    }

    public int next(int record) {
        int kind = kind(record);
        return record + 1 + (kind < PARAGRAPH ? TO : kind < CLOSE ? END : DETAIL);
    }

    public boolean isContainer(int record) {
        int kind = kind(record);
        return kind == QUOTE
                || kind == LIST
                || kind == ITEM
                || kind == FOOTNOTE
                || kind == TABLE
                || kind == CONTAINER
                || kind == CUSTOM_PARENT;
    }

    /** How the depth of nesting changes at a record. */
    public int depthChange(int record) {
        return kind(record) == CLOSE ? -1 : isContainer(record) ? 1 : 0;
    }

    /** The index after the last record. */
    public int limit() {
        return fields.size();
    }

    public int kind(int record) {
        return fields.get(record + KIND) & ~TRAILING_SPACES;
    }

    /** Whether a line of the inline text may end in a space. If none does, its line endings are plain text in HTML. */
    public boolean hasTrailingSpaces(int record) {
        return (fields.get(record + KIND) & TRAILING_SPACES) != 0;
    }

    public int start(int record) {
        return fields.get(record + START);
    }

    public int end(int record) {
        return fields.get(record + END);
    }

    public int from(int record) {
        return fields.get(record + FROM);
    }

    public int to(int record) {
        return fields.get(record + TO);
    }

    public int detail(int record) {
        return fields.get(record + DETAIL);
    }

    public boolean isTight(int list) {
        return detail(list) == TIGHT;
    }

    public boolean isInTightList(int paragraph) {
        return detail(paragraph) != NO_LIST && isTight(detail(paragraph));
    }

    /** Where the info string of a fenced code block starts. It ends at DETAIL. */
    public int infoStart(byte[] text, int fence) {
        return Math.min(detail(fence), Ascii.skipSpaces(text, Ascii.runEnd(text, start(fence))));
    }

    public ListItem.Task task(int item) {
        return detail(item) == NO_TASK
                ? ListItem.Task.NONE
                : detail(item) == 0 ? ListItem.Task.UNCHECKED : ListItem.Task.CHECKED;
    }

    @SuppressWarnings("EnumOrdinal") // The index is written and read within one call of the parser.
    public Alert.@Nullable Type alert(int quote) {
        return detail(quote) == NO_ALERT ? null : Alert.Type.values()[detail(quote)];
    }

    /** Returns the DETAIL for a custom block. */
    int addPlan(BlockPlan plan) {
        plans.add(plan);
        return plans.size() - 1;
    }

    public BlockPlan plan(int custom) {
        return plans.get(detail(custom));
    }

    void setTask(int item, boolean checked) {
        setDetail(item, checked ? 1 : 0);
    }

    void setEnd(int record, int end) {
        fields.set(record + END, end);
    }

    void setDetail(int record, int detail) {
        fields.set(record + DETAIL, detail);
    }

    public void release() {
        fields.release();
        if (!plans.isEmpty()) {
            plans.clear();
            plans.trimToSize();
        }
    }
}
