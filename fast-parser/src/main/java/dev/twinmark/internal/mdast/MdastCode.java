package dev.twinmark.internal.mdast;

import dev.twinmark.Alert;
import dev.twinmark.BlockQuote;
import dev.twinmark.CodeSpan;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.Spans;
import java.util.ArrayList;
import java.util.List;

/** Reads code spans from the source, since mdast keeps their line endings and any indentation no container takes. */
final class MdastCode {
    private static final int QUOTE = -1;
    private static final int CODE_INDENT = 4;

    private final Document document;
    /** What each open container takes from a line: {@link #QUOTE}, or a number of columns. */
    private final List<Integer> containers = new ArrayList<>();

    MdastCode(Document document) {
        this.document = document;
    }

    /** Follows the walk into and out of containers. */
    void track(Cursor at) {
        Node node = at.node();
        boolean quote = node instanceof BlockQuote || node instanceof Alert;
        if (!quote && !(node instanceof ListItem) && !(node instanceof FootnoteDefinition)) {
            return;
        }
        if (at.entering()) {
            containers.add(quote ? QUOTE : node instanceof ListItem ? width(at) : CODE_INDENT);
        } else {
            containers.remove(containers.size() - 1);
        }
    }

    /** An item's indentation, marker and padding. */
    private int width(Cursor at) {
        if (!Spans.isInSource(document, at.node())) {
            return 0;
        }
        int start = at.node().span().start();
        int delimiter = start;
        while (Ascii.isDigit(charAt(delimiter))) {
            delimiter++;
        }
        int content = Spans.pastSpaces(document, delimiter + 1);
        int padding = content - delimiter - 1;
        boolean paddingCounts = padding <= CODE_INDENT && Spans.lineEnding(document, content) == 0;
        boolean startsLine = Spans.line(document, at.ancestor(2)) != Spans.line(document, at.node()) || at.depth() == 2;
        int indent = startsLine ? Math.max(0, start - pastContainers(Spans.lineStart(document, start))) : 0;
        return indent + delimiter + 1 - start + (paddingCounts ? padding : 1);
    }

    String of(CodeSpan node) {
        if (!Spans.isInSource(document, node)) {
            return node.literal();
        }
        int start = node.span().start();
        int end = node.span().end();
        while (start < end && charAt(start) == '`' && charAt(end - 1) == '`') {
            start++;
            end--;
        }
        StringBuilder written = new StringBuilder();
        int i = start;
        while (i < end) {
            int lineEnding = Spans.lineEnding(document, i);
            written.append(lineEnding > 0 ? '\n' : charAt(i));
            i = lineEnding > 0 ? pastContainers(i + lineEnding) : i + 1;
        }
        String code = Strings.wellFormed(written.toString());
        String visible = withoutSpaces(code);
        if (code.indexOf('\n') < 0 || !visible.equals(withoutSpaces(node.literal()))) {
            return node.literal();
        }
        boolean padded = !visible.isEmpty() && isPadding(code.charAt(0)) && isPadding(code.charAt(code.length() - 1));
        return padded ? code.substring(1, code.length() - 1) : code;
    }

    private static boolean isPadding(char c) {
        return c == ' ' || c == '\n';
    }

    private static String withoutSpaces(String code) {
        return code.replace(" ", "").replace("\t", "").replace("\n", "");
    }

    /** The offset past the prefixes that a line carries. Each takes a character, so the line bounds the work. */
    private int pastContainers(int lineStart) {
        int at = lineStart;
        for (int width : containers) {
            int spaces = 0;
            while (charAt(at + spaces) == ' ' && spaces < (width == QUOTE ? CODE_INDENT - 1 : width)) {
                spaces++;
            }
            if (width == QUOTE && charAt(at + spaces) == '>') {
                at += spaces + (charAt(at + spaces + 1) == ' ' ? 2 : 1);
            } else if (width > 0 && (spaces == width || charAt(at + spaces) == '\t')) {
                at += spaces == width ? spaces : spaces + 1;
            } else {
                break;
            }
        }
        return at;
    }

    private char charAt(int offset) {
        return Spans.charAt(document, offset);
    }
}
