package dev.twinmark.internal.block;

import dev.twinmark.internal.Options;
import dev.twinmark.internal.block.BlockStarts.Context;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;

/**
 * The blocks of the {@code math} and {@code latex-math} extensions. A block opens only if its closing line is found by
 * looking ahead. That is linear overall, since a search ends at the next line that could start one of its kind.
 *
 * <p>Rules: math.block, latex.block.
 */
final class MathBlocks {
    private static final int DELIMITER_LENGTH = 2;

    private final Source source;
    private final Blocks blocks;
    private final Containers containers;
    private final boolean dollars;
    private final boolean latex;
    private final Line below;
    private final LeafText literal;

    MathBlocks(Source source, Blocks blocks, Containers containers, Options options) {
        this.source = source;
        this.blocks = blocks;
        this.containers = containers;
        this.dollars = options.math();
        this.latex = options.latexMath();
        this.below = new Line(source);
        this.literal = new LeafText(source, false);
    }

    /** Whether a line that lies in so many containers opens a block; or, if it could be lazy, ends its paragraph. */
    boolean startAt(Line line, Context context, int depth) {
        int marker = line.peek();
        boolean opens = marker == '$'
                ? dollars && Ascii.runEnd(line.text, line.first) == line.first + DELIMITER_LENGTH
                : latex && line.text[line.first + 1] == '[';
        return opens
                && nextDelimiter(line, line.first + DELIMITER_LENGTH, marker) < 0
                && isClosed(line, context, depth);
    }

    private boolean isClosed(Line opening, Context context, int depth) {
        int marker = opening.peek();
        boolean afterBlank = false;
        for (int next = opening.end + 1; moveTo(next, context, depth); next = below.end + 1) {
            if (afterBlank && isHeadingOrFence(below)) {
                return false;
            }
            int closer = nextDelimiter(below, below.first, marker);
            if (closer >= 0) {
                return below.isBlankFrom(closer + DELIMITER_LENGTH)
                        && (marker == '$'
                                ? !opensNextFormula(closer, afterBlank, context, depth)
                                : below.text[closer + 1] == ']');
            }
            afterBlank = below.isBlank();
        }
        return false;
    }

    /** Whether dollars at the end of a line are more likely to open something than to close. */
    private boolean opensNextFormula(int closer, boolean afterBlank, Context context, int depth) {
        boolean doubtful = closer == below.first
                ? afterBlank
                : context != Context.NEW_PARAGRAPH && Ascii.isSpaceOrTab(below.text[closer - 1]);
        return doubtful && moveTo(below.end + 1, context, depth) && !below.isBlank();
    }

    /** Passes the prefixes of a line below, and returns whether the search may go on there. */
    private boolean moveTo(int lineStart, Context context, int depth) {
        if (lineStart >= source.length()) {
            return false;
        }
        below.start(lineStart);
        boolean lazy = context == Context.LAZY_CONTINUATION;
        return containers.lookAhead(below, 0, lazy ? containers.depth() : depth) == depth || lazy;
    }

    private static boolean isHeadingOrFence(Line line) {
        int b = line.peek();
        return line.indent() < Line.CODE_INDENT
                && (b == '#' ? BlockStarts.isAtxHeading(line) : (b == '`' || b == '~') && BlockStarts.isFence(line));
    }

    /** The next delimiter on a line, for a block whose opener starts with a marker; or -1. */
    private static int nextDelimiter(Line line, int from, int marker) {
        byte[] text = line.text;
        for (int i = from; i < line.end; ) {
            int end = text[i] == '\\' ? i + 2 : text[i] == '$' ? Ascii.runEnd(text, i) : i + 1;
            if (text[i] == marker
                    && (marker == '$' ? end - i == DELIMITER_LENGTH : (text[i + 1] == '[' || text[i + 1] == ']'))) {
                return i;
            }
            i = end;
        }
        return -1;
    }

    /** Records the block that a line opens, and returns the start of the line after it. */
    int take(Line opening) {
        literal.clear();
        int first = Ascii.skipSpaces(opening.text, opening.first + DELIMITER_LENGTH);
        if (first < opening.end) {
            literal.add(first, opening.end + 1);
        }
        int closer = -1;
        for (int next = opening.end + 1; closer < 0; next = below.end + 1) {
            below.start(next);
            containers.continueWith(below);
            below.skipIndent(opening.indent());
            closer = nextDelimiter(below, below.first, opening.peek());
            if (closer < 0) {
                literal.addRestOf(below);
            } else if (closer > below.first) {
                literal.addRestOf(below, Ascii.trimEnd(below.text, below.first, closer));
            }
        }
        blocks.add(Blocks.MATH, opening.first, closer + DELIMITER_LENGTH, literal.from(), literal.to(), 0);
        return below.end + 1;
    }
}
