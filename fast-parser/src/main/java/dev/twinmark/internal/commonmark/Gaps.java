package dev.twinmark.internal.commonmark;

import dev.twinmark.Alert;
import dev.twinmark.Block;
import dev.twinmark.BlockQuote;
import dev.twinmark.CodeBlock;
import dev.twinmark.Definition;
import dev.twinmark.Heading;
import dev.twinmark.HtmlBlock;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.Reading;
import dev.twinmark.Table;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.walk.Lines;
import org.jspecify.annotations.Nullable;

/** Follows what has been written, and puts between two blocks what keeps them apart without changing tightness. */
final class Gaps {
    /** Stands for the line of a task's or alert's marker, which is a paragraph to the parser. */
    static final Paragraph MARKER_LINE = Paragraph.of();

    private final Lines lines;
    private final Options options;

    /** The last block that ended in the innermost open container. */
    private @Nullable Node previous;
    /** The last leaf, unless a quote round it has ended. */
    private @Nullable Node openLeaf;
    /** An empty line of the quote that ended after text. It stops the next line from being a lazy continuation. */
    private @Nullable String quoteCloser;

    Gaps(Lines lines, Options options) {
        this.lines = lines;
        this.options = options;
    }

    @Nullable
    Node previous() {
        return previous;
    }

    /** Whether text on the next line would continue a paragraph inside the container that has just ended. */
    boolean needsLineThatIsNotLazy() {
        return isText(openLeaf) && !isText(previous);
    }

    void containerOpened() {
        previous = null;
        openLeaf = null;
        quoteCloser = null;
    }

    void leafEnded(Node leaf) {
        previous = leaf;
        openLeaf = leaf;
        quoteCloser = null;
    }

    /** Called while the container's prefix is still in force. */
    void containerEnded(Node container) {
        if (isQuote(container)) {
            if (isText(openLeaf)) {
                quoteCloser = lines.blankLine();
            }
            openLeaf = null;
        }
        previous = container;
    }

    /** Separates a block from the one before, and returns whether a blank line does so. */
    boolean separate(Node next, boolean tight) {
        if (previous == null) {
            return false;
        }
        boolean blankIsSwallowed = !(previous instanceof HtmlBlock)
                && openLeaf instanceof HtmlBlock html
                && HtmlProbe.takesBlankLine(html);
        if (!blankIsSwallowed
                && !((tight || becomesHeadingAfterBlank(next)) && canTouch(previous, openLeaf, next, options))) {
            lines.line("");
            return true;
        }
        if (quoteCloser != null && (continuesText(next) || !options.breakInterrupts())) {
            lines.verbatim(quoteCloser);
        }
        return false;
    }

    /** Under {@code setext-precedence=any}, a fence or tag over an underline is a heading if a blank line precedes it. */
    private boolean becomesHeadingAfterBlank(Node block) {
        if (options.setextPrecedence() != Reading.SetextPrecedence.ANY) {
            return false;
        }
        String laterLines = block instanceof CodeBlock code && code.fenced() ? code.literal() : "";
        if (block instanceof MathBlock math) {
            laterLines = math.literal();
        } else if (block instanceof HtmlBlock html) {
            laterLines = html.literal().substring(html.literal().indexOf('\n') + 1);
        }
        String line = Strings.lines(laterLines).stream().findFirst().orElse("").trim();
        return line.length() >= 2
                && (line.replace("-", "").isEmpty() || line.replace("=", "").isEmpty());
    }

    /** Whether two blocks stay apart with no line at all between them. */
    static boolean canTouch(Node before, Node next, Options options) {
        Node leaf = before;
        while (leaf.childCount() > 0 && leaf.child(0) instanceof Block && !(leaf instanceof Table)) {
            leaf = leaf.child(leaf.childCount() - 1);
        }
        return canTouch(before, leaf, next, options);
    }

    /** Always true of a parsed tree. A hand-built list may claim to be tight where Markdown cannot be. */
    private static boolean canTouch(Node before, @Nullable Node openLeaf, Node next, Options options) {
        if (before instanceof Paragraph || before instanceof Definition) {
            boolean sharesContent = before instanceof Definition
                    || (next instanceof Heading && options.setextLines() == Reading.SetextLines.LAST);
            return startsAsText(next) ? sharesContent || next instanceof Table : interrupts(next);
        }
        if (before instanceof HtmlBlock html) {
            return !HtmlProbe.takesLine(html);
        }
        if (before instanceof Table) {
            return !startsAsText(next);
        }
        return !(isQuote(before) && isQuote(next)) && !(isText(openLeaf) && continuesText(next));
    }

    private static boolean startsAsText(Node block) {
        return isText(block)
                || block instanceof Table
                || (block instanceof Heading heading && heading.style() == Heading.Style.SETEXT);
    }

    /** Whether a block's first line could be a lazy continuation line. */
    private static boolean continuesText(Node block) {
        return startsAsText(block) || (!(block instanceof ListBlock) && !interrupts(block));
    }

    private static boolean interrupts(Node block) {
        if (block instanceof ListBlock list) {
            ListItem first = (ListItem) list.child(0);
            return list.startNumber() == 1 && !ListLayout.isEmpty(first);
        }
        return block instanceof HtmlBlock html
                ? HtmlProbe.interruptsParagraph(html)
                : !ListLayout.isIndentedCode(block);
    }

    private static boolean isText(@Nullable Node block) {
        return block instanceof Paragraph || block instanceof Definition;
    }

    private static boolean isQuote(Node block) {
        return block instanceof BlockQuote || block instanceof Alert;
    }
}
