package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.IntList;
import dev.twinmark.internal.lexical.Words;

/**
 * Code spans.
 *
 * <p>Rules: code-span, code-span.padding.
 */
final class CodeSpans {
    private final InlineText text;
    private final Marks marks;

    /**
     * Once a search has failed, or math has asked: for each length, where the last run of that many backticks starts.
     * No later search then fails, which keeps runs of growing length linear.
     */
    private final IntList lastRun;

    CodeSpans(InlineText text, Marks marks, IntList storage) {
        this.text = text;
        this.marks = marks;
        this.lastRun = storage;
    }

    void clear() {
        lastRun.truncate(0);
    }

    /** Takes the backticks at a position, with the span if they open one, and returns the end. */
    int take(int start) {
        byte[] bytes = text.bytes;
        int content = Ascii.runEnd(bytes, start);
        int length = content - start;
        int end = end(length, content);
        return end < 0
                ? content
                : marks.add(Marks.CODE, start, end, isPadded(bytes, content, end - length) ? length + 1 : length);
    }

    /** The end of the span whose content starts at a position after so many backticks, or -1. */
    int end(int length, int content) {
        if (lastRun.size() > 0 && !closes(length, content)) {
            return -1;
        }
        byte[] bytes = text.bytes;
        for (int i = content; (i = Words.indexOf(bytes, i, text.to, '`')) < text.to; ) {
            int end = Ascii.runEnd(bytes, i);
            if (end - i == length) {
                return end;
            }
            i = end;
        }
        rememberRuns();
        return -1;
    }

    /** Whether such a span has an end, which this does not search for. */
    boolean closes(int length, int content) {
        if (lastRun.size() == 0) {
            rememberRuns();
        }
        return length < lastRun.size() && lastRun.get(length) >= content;
    }

    private void rememberRuns() {
        lastRun.add(0);
        for (int i = text.from; (i = Words.indexOf(text.bytes, i, text.to, '`')) < text.to; ) {
            int end = Ascii.runEnd(text.bytes, i);
            while (lastRun.size() <= end - i) {
                lastRun.add(0);
            }
            lastRun.set(end - i, i);
            i = end;
        }
    }

    /** Whether the content starts and ends with a space, and is not all spaces. */
    private static boolean isPadded(byte[] bytes, int from, int to) {
        if (!isSpace(bytes[from]) || !isSpace(bytes[to - 1])) {
            return false;
        }
        int i = from;
        while (isSpace(bytes[i])) {
            i++;
        }
        return i < to;
    }

    private static boolean isSpace(int b) {
        return b == ' ' || b == '\n';
    }
}
