package dev.twinmark.internal.block;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.HtmlTags;
import dev.twinmark.internal.lexical.NameSet;
import dev.twinmark.internal.lexical.Words;

/**
 * The start and end conditions of the seven types of HTML block, which are numbered as in the specification.
 *
 * <p>Rules: html.end-marker, html.verbatim, html.comment, html.instruction, html.declaration, html.cdata,
 * html.block-tag, html.lone-tag.
 */
final class HtmlBlocks {
    static final int NONE = 0;
    static final int ANY_TAG = 7;

    private static final int RAW_TEXT = 1;
    private static final int COMMENT = 2;
    private static final int INSTRUCTION = 3;
    private static final int DECLARATION = 4;
    private static final int CDATA = 5;
    private static final int BLOCK_TAG = 6;

    private static final NameSet RAW_TEXT_NAMES = new NameSet("pre script style textarea");
    private static final NameSet BLOCK_NAMES = new NameSet("address article aside base basefont blockquote body"
            + " caption center col colgroup dd details dialog dir div dl dt fieldset figcaption figure footer form"
            + " frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link main menu menuitem nav"
            + " noframes ol optgroup option p param search section summary table tbody td tfoot th thead title tr"
            + " track ul");

    private HtmlBlocks() {}

    /** The type that a line starts, given that its first byte is {@code <}. */
    static int typeOf(Line line) {
        if (line.htmlTypeAt != line.first) {
            line.htmlTypeAt = line.first;
            line.htmlType = findType(line);
        }
        return line.htmlType;
    }

    private static int findType(Line line) {
        byte[] text = line.text;
        int after = line.first + 1;
        if (text[after] == '?') {
            return INSTRUCTION;
        } else if (text[after] != '!') {
            return tagType(line);
        } else if (Ascii.startsWith(text, after, "!--")) {
            return COMMENT;
        } else if (Ascii.startsWith(text, after, "![CDATA[")) {
            return CDATA;
        }
        return Ascii.isLetter(text[after + 1]) ? DECLARATION : NONE;
    }

    private static int tagType(Line line) {
        byte[] text = line.text;
        boolean closing = text[line.first + 1] == '/';
        int name = line.first + (closing ? 2 : 1);
        int nameEnd = HtmlTags.nameEnd(text, name);
        boolean nameIsOver = Ascii.isSpaceOrLineEnd(text[nameEnd]) || text[nameEnd] == '>';
        if (!closing && RAW_TEXT_NAMES.contains(text, name, nameEnd)) {
            return nameIsOver ? RAW_TEXT : NONE;
        }
        if ((nameIsOver || Ascii.startsWith(text, nameEnd, "/>")) && BLOCK_NAMES.contains(text, name, nameEnd)) {
            return BLOCK_TAG;
        }
        int tagEnd = HtmlTags.tagEnd(text, line.first, line.end);
        return tagEnd >= 0 && line.isBlankFrom(tagEnd) ? ANY_TAG : NONE;
    }

    static boolean endsAtBlankLine(int type) {
        return type >= BLOCK_TAG;
    }

    static boolean isLastLine(int type, Line line) {
        return switch (type) {
            case RAW_TEXT -> hasRawTextEndTag(line);
            case COMMENT -> contains(line, "-->");
            case INSTRUCTION -> contains(line, "?>");
            case DECLARATION -> contains(line, ">");
            case CDATA -> contains(line, "]]>");
            default -> false;
        };
    }

    private static boolean contains(Line line, String word) {
        return Words.endOf(line.text, line.first, line.end, word) >= 0;
    }

    private static boolean hasRawTextEndTag(Line line) {
        for (int name = line.first; (name = Words.endOf(line.text, name, line.end, "</")) >= 0; ) {
            int nameEnd = HtmlTags.nameEnd(line.text, name);
            if (line.text[nameEnd] == '>' && RAW_TEXT_NAMES.contains(line.text, name, nameEnd)) {
                return true;
            }
        }
        return false;
    }
}
