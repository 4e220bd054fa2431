package dev.twinmark.internal.patch;

import dev.twinmark.Document;
import dev.twinmark.Node;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.walk.Spans;

/** The source of a document, read by lines. */
final class SourceText {
    final String text;
    private final Document document;

    SourceText(Document document) {
        this.document = document;
        this.text = document.source();
    }

    SourceText(String text) {
        this(NodeFactory.get().document(text, new Node[0]));
    }

    /** A character, or LF outside the source. */
    char charAt(int offset) {
        return Spans.charAt(document, offset);
    }

    int pastSpaces(int offset) {
        return Spans.pastSpaces(document, offset);
    }

    int pastDigits(int offset) {
        int end = offset;
        while (Ascii.isDigit(charAt(end))) {
            end++;
        }
        return end;
    }

    /** The offset after the run of equal characters that starts at one. */
    int pastRun(int offset) {
        int end = offset;
        while (end < text.length() && text.charAt(end) == text.charAt(offset)) {
            end++;
        }
        return end;
    }

    boolean endsLine(int offset) {
        return charAt(offset) == '\n' || charAt(offset) == '\r';
    }

    int lineStart(int offset) {
        return Spans.lineStart(document, offset);
    }

    /** Where the line ending of an offset's line starts. */
    int lineEnd(int offset) {
        int end = offset;
        while (!endsLine(end)) {
            end++;
        }
        return end;
    }

    int nextLine(int offset) {
        int end = lineEnd(offset);
        return Math.min(text.length(), end + Spans.lineEnding(document, end));
    }

    /** Where the line ending before a line starts. */
    int endOfLineBefore(int lineStart) {
        return lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1);
    }

    /** The line ending that most lines have. */
    String lineEnding() {
        int[] counts = new int[3];
        for (int end = lineEnd(0); end < text.length(); end = lineEnd(nextLine(end))) {
            counts[text.charAt(end) == '\n' ? 0 : text.startsWith("\r\n", end) ? 1 : 2]++;
        }
        return counts[0] >= Math.max(counts[1], counts[2]) ? "\n" : counts[1] >= counts[2] ? "\r\n" : "\r";
    }

    /** A range with LF between its lines, and without a prefix on the later ones. */
    String withoutPrefix(int from, int to, String prefix) {
        StringBuilder out = new StringBuilder();
        int at = from;
        while (at < to) {
            int end = at;
            while (end < to && !endsLine(end)) {
                end++;
            }
            out.append(text, at, end);
            if (end == to) {
                break;
            }
            Margin.Point content = Margin.skip(this, nextLine(end), prefix);
            out.append('\n').append(Strings.repeat(" ", content.spare()));
            at = content.offset();
        }
        return out.toString();
    }
}
