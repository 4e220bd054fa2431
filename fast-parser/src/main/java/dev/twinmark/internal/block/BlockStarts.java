package dev.twinmark.internal.block;

import dev.twinmark.Construct;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Labels;
import dev.twinmark.internal.lexical.Words;
import org.jspecify.annotations.Nullable;

/**
 * Says which block a line that is not blank would start, from its cursor on. It changes nothing.
 *
 * <p>Rules: block.precedence, thematic-break, paragraph.interruption, paragraph.break-is-text, setext.underline,
 * setext.underline-min.
 */
final class BlockStarts {
    enum Start {
        TEXT,
        INDENTED_CODE,
        ATX_HEADING,
        BREAK,
        FENCE,
        MATH,
        HTML,
        QUOTE,
        ITEM,
        FOOTNOTE,
        CONTAINER,
        CUSTOM,
        /** The line cannot be lazy, so it ends the paragraph and is read anew. */
        NOT_LAZY
    }

    /** What the line would be if it started nothing. */
    enum Context {
        NEW_PARAGRAPH,
        CONTINUATION,
        LAZY_CONTINUATION
    }

    private static final boolean[] MAY_BE_SYNTAX = Ascii.setOf("#`~<>-+*_=0123456789$[\\|: \t\n");
    private static final int MAX_LEVEL = 6;
    private static final int MIN_MARKERS = 3;

    private final Options options;
    private final boolean allConstructs;
    private final @Nullable MathBlocks mathBlocks;
    private final @Nullable CustomBlocks customBlocks;

    BlockStarts(Options options, @Nullable MathBlocks mathBlocks, @Nullable CustomBlocks customBlocks) {
        this.customBlocks = customBlocks;
        this.mathBlocks = mathBlocks;
        this.options = options;
        this.allConstructs = options.disabled().isEmpty();
    }

    /** Whether a line with this first byte is unindented, not blank, and no underline, delimiter row or block start. */
    static boolean startsPlainLine(int b) {
        return !MAY_BE_SYNTAX[b & 0xFF];
    }

    /** The depth is the number of containers that the line has continued or opened. */
    Start of(Line line, Context context, int depth) {
        boolean afterText = context != Context.NEW_PARAGRAPH;
        if (line.indent() >= Line.CODE_INDENT) {
            return startIf(!afterText && isOn(Construct.INDENTED_CODE), Start.INDENTED_CODE);
        } else if (customBlocks != null && customBlocks.match(line) != null) {
            return Start.CUSTOM;
        }
        return switch (line.peek()) {
            case '#' -> startIf(isAtxHeading(line) && isOn(Construct.ATX_HEADING), Start.ATX_HEADING);
            case '`', '~' -> startIf(isFence(line) && isOn(Construct.FENCED_CODE), Start.FENCE);
            case '<' -> startIf(isHtml(line, afterText) && isOn(Construct.HTML_BLOCK), Start.HTML);
            case '>' -> startIf(isOn(Construct.BLOCK_QUOTE), Start.QUOTE);
            case '$', '\\' ->
                startIf(
                        mathBlocks != null && mathBlocks.startAt(line, context, depth),
                        context == Context.LAZY_CONTINUATION ? Start.NOT_LAZY : Start.MATH);
            case ':' -> options.containers() ? afterColon(line, context) : Start.TEXT;
            case '[' -> startIf(options.footnotes() && footnoteMarkerEnd(line) >= 0, Start.FOOTNOTE);
            case '-', '*', '_' ->
                isOn(Construct.THEMATIC_BREAK) && isBreak(line)
                        ? startIf(!afterText || options.breakInterrupts(), Start.BREAK)
                        : itemOrText(line, context);
            case '+', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> itemOrText(line, context);
            default -> Start.TEXT;
        };
    }

    boolean isOn(Construct construct) {
        return allConstructs || options.isOn(construct);
    }

    /** The length of the setext underline that the rest of the line is, or 0. */
    int underlineLength(Line line) {
        if ((line.peek() != '=' && line.peek() != '-') || line.indent() >= Line.CODE_INDENT) {
            return 0;
        }
        int end = Ascii.runEnd(line.text, line.first);
        int length = end - line.first;
        return length >= options.underlineMin() && line.isBlankFrom(end) && isOn(Construct.SETEXT_HEADING) ? length : 0;
    }

    static int underlineLevel(Line underline) {
        return underline.peek() == '=' ? 1 : 2;
    }

    /** The position after the {@code [^label]:} that the line starts with, or -1. */
    static int footnoteMarkerEnd(Line line) {
        int labelEnd = line.text[line.first + 1] == '^'
                ? Labels.footnoteLabelEnd(line.text, line.first + "[^".length(), line.end)
                : -1;
        return labelEnd >= 0 && Ascii.startsWith(line.text, labelEnd, "]:") ? labelEnd + "]:".length() : -1;
    }

    private static Start startIf(boolean starts, Start start) {
        return starts ? start : Start.TEXT;
    }

    private static Start afterColon(Line line, Context context) {
        return Fences.nameStart(line) >= 0
                ? Start.CONTAINER
                : startIf(context == Context.LAZY_CONTINUATION && Fences.colons(line) > 0, Start.NOT_LAZY);
    }

    private Start itemOrText(Line line, Context context) {
        int markerEnd = ListMarkers.end(line);
        return startIf(
                markerEnd >= 0
                        && (context != Context.CONTINUATION || ListMarkers.mayInterruptParagraph(line, markerEnd))
                        && isOn(Construct.LIST),
                Start.ITEM);
    }

    static boolean isAtxHeading(Line line) {
        int end = Ascii.runEnd(line.text, line.first);
        return end - line.first <= MAX_LEVEL && Ascii.isSpaceOrLineEnd(line.text[end]);
    }

    static boolean isFence(Line line) {
        int end = Ascii.runEnd(line.text, line.first);
        return end - line.first >= MIN_MARKERS
                && (line.peek() == '~' || Words.indexOf(line.text, end, line.end, '`') == line.end);
    }

    private static boolean isHtml(Line line, boolean afterText) {
        int type = HtmlBlocks.typeOf(line);
        return type != HtmlBlocks.NONE && !(afterText && type == HtmlBlocks.ANY_TAG);
    }

    private static boolean isBreak(Line line) {
        if (line.first < line.noBreakBefore) {
            return false;
        }
        int markers = 0;
        for (int i = line.first; i < line.end; i++) {
            if (line.text[i] == line.peek()) {
                markers++;
            } else if (!Ascii.isSpaceOrTab(line.text[i])) {
                line.noBreakBefore = i;
                return false;
            }
        }
        return markers >= MIN_MARKERS;
    }
}
