package dev.twinmark.internal.block;

import dev.twinmark.Alert;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;
import java.util.Locale;

/**
 * Markers at the start of a container's first paragraph that say something of the container: tasks and alerts.
 *
 * <p>Rules: tasklist, alert.
 */
final class LeadingMarkers {
    private LeadingMarkers() {}

    /** Notes any marker at the start of a paragraph's lines in its container, and returns where its text then starts. */
    static int take(Source source, int from, int to, Blocks blocks, int container, Options options) {
        byte[] text = source.text();
        int kind = blocks.kind(container);
        if (kind == Blocks.ITEM && options.tasklist() && isTask(text, from, to)) {
            int markerEnd = from + "[ ]".length();
            blocks.setTask(container, text[from + 1] != ' ');
            blocks.setEnd(container, source.origin(markerEnd));
            return Ascii.skipSpacesAndLineEnd(text, markerEnd, to);
        }
        if (kind == Blocks.QUOTE && options.alerts() && text[from + 1] == '!') {
            Alert.Type[] types = Alert.Type.values();
            for (int type = 0; type < types.length; type++) {
                String marker = "[!" + types[type].name().toLowerCase(Locale.ROOT) + "]";
                if (Ascii.startsWithIgnoringCase(text, from, marker)) {
                    int markerEnd = from + marker.length();
                    int lineEnd = Ascii.skipSpaces(text, markerEnd);
                    if (text[lineEnd] == '\n') {
                        blocks.setDetail(container, type);
                        blocks.setEnd(container, Math.max(blocks.end(container), source.origin(markerEnd)));
                        return lineEnd + 1;
                    }
                }
            }
        }
        return from;
    }

    private static boolean isTask(byte[] text, int from, int to) {
        int state = text[from + 1];
        return (state == ' ' || state == 'x' || state == 'X')
                && text[from + 2] == ']'
                && (Ascii.isSpaceOrTab(text[from + 3]) || (text[from + 3] == '\n' && from + 4 < to));
    }
}
