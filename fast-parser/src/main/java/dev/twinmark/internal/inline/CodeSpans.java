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
     * After a search has failed: for each length, where the last run of that many backticks starts. No later search then
     * fails, which keeps runs of growing length linear.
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
        if (lastRun.size() > 0 && (length >= lastRun.size() || lastRun.get(length) < content)) {
            return content;
        }
        for (int i = content; (i = Words.indexOf(bytes, i, text.to, '`')) < text.to; ) {
            int end = Ascii.runEnd(bytes, i);
            if (end - i == length) {
                return marks.add(Marks.CODE, start, end, isPadded(bytes, content, i) ? length + 1 : length);
            }
            i = end;
        }
        rememberRuns(content);
        return content;
    }

    private void rememberRuns(int from) {
        lastRun.add(0);
        for (int i = from; (i = Words.indexOf(text.bytes, i, text.to, '`')) < text.to; ) {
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
