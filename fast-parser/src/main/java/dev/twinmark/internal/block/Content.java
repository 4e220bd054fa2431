package dev.twinmark.internal.block;

import dev.twinmark.Construct;
import dev.twinmark.Reading.SetextLines;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;

/**
 * The open run of paragraph lines. When it ends it becomes definitions, and then a paragraph or a setext heading.
 *
 * <p>Rules: content, paragraph, paragraph.indentation, definition.position, setext.heading, setext.after-definitions,
 * setext.lines.paragraph, setext.lines.last, setext.lines.single.
 */
final class Content {
    private final Source source;
    private final Blocks blocks;
    private final Containers containers;
    private final Options options;
    private final DefinitionScanner scanner;
    private final boolean hasDefinitions;
    private final LeafText text;

    private boolean open;
    private boolean firstChild;
    private boolean underlineRefused;

    /** {@link Blocks#TRAILING_SPACES} or 0. */
    private int flags;

    // The last line in the document, from its first character to its line feed.
    private int lastLineStart;
    private int lastLineEnd;

    Content(Source source, Blocks blocks, Containers containers, Definitions definitions, Options options) {
        this.source = source;
        this.blocks = blocks;
        this.containers = containers;
        this.options = options;
        this.scanner = new DefinitionScanner(blocks, definitions);
        this.hasDefinitions = options.disabled().isEmpty() || options.isOn(Construct.DEFINITION);
        this.text = new LeafText(source, true);
    }

    boolean isOpen() {
        return open;
    }

    /** Content is open without a line after its definitions have been cut early. */
    boolean hasLines() {
        return !text.isEmpty();
    }

    /** Whether an underline has been refused under {@code setext-lines=single}; no later one counts. */
    boolean refusesUnderlines() {
        return underlineRefused;
    }

    int lastLineStart() {
        return lastLineStart;
    }

    int lastLineEnd() {
        return lastLineEnd;
    }

    void open(Line line) {
        open = true;
        firstChild = containers.isChildless();
        underlineRefused = false;
        flags = 0;
        containers.beginChild();
        text.clear();
        add(line);
    }

    void add(Line line) {
        add(line.text, line.first, line.end);
    }

    private void add(byte[] bytes, int first, int lineEnd) {
        text.add(first, lineEnd + 1);
        lastLineStart = first;
        lastLineEnd = lineEnd;
        if (bytes[lineEnd - 1] == ' ') {
            flags = Blocks.TRAILING_SPACES;
        }
    }

    /** Outside all containers, takes at once the lines from {@code from} that start as only text can. Returns the next. */
    int takePlainLines(int from) {
        byte[] bytes = source.text();
        int next = from;
        while (next < source.length() && BlockStarts.startsPlainLine(bytes[next])) {
            int lineEnd = source.lineEnd(next);
            add(bytes, next, lineEnd);
            next = lineEnd + 1;
        }
        return next;
    }

    /** Ends the content in a heading, if it has lines that an underline may have. */
    boolean underline(Line underline) {
        if (options.setextLines() == SetextLines.SINGLE && afterDefinitions() < lastLineFrom()) {
            underlineRefused = true;
            return false;
        }
        cutDefinitions();
        if (text.isEmpty()) {
            return false;
        }
        int from = options.setextLines() == SetextLines.LAST ? lastLineFrom() : text.from();
        addParagraph(text.from(), from);
        int to = Ascii.trimEnd(source.text(), from, text.to() - 1);
        blocks.add(
                Blocks.SETEXT | flags, from, underline.trimmedEnd(), from, to, BlockStarts.underlineLevel(underline));
        open = false;
        return true;
    }

    void close() {
        if (open) {
            closeAt(text.to());
        }
    }

    /** Closes the content without its last line, which is the header of a table. */
    void closeBeforeLastLine() {
        closeAt(lastLineFrom());
    }

    /** The opening delimiter of the definition's title in which the content ends, or 0. */
    int openTitle() {
        return hasDefinitions ? scanner.openTitle(source.text(), text.from(), text.to()) : 0;
    }

    /** Records the leading definitions now, so that no line is scanned for them twice. */
    void cutDefinitions() {
        cutDefinitionsBefore(text.to());
    }

    private void closeAt(int to) {
        cutDefinitionsBefore(to);
        addParagraph(text.from(), to);
        open = false;
    }

    private void cutDefinitionsBefore(int to) {
        if (source.text()[text.from()] == '[' && hasDefinitions) {
            int rest = scanner.cut(source.text(), text.from(), to);
            firstChild &= rest == text.from();
            text.dropBefore(rest);
        }
    }

    private int afterDefinitions() {
        return hasDefinitions ? scanner.skip(source.text(), text.from(), text.to()) : text.from();
    }

    /** Where the last line starts in the gathered text. */
    private int lastLineFrom() {
        return text.to() - (lastLineEnd + 1 - lastLineStart);
    }

    private void addParagraph(int linesFrom, int linesTo) {
        byte[] bytes = source.text();
        int from = linesFrom;
        if (firstChild && bytes[from] == '[' && from < linesTo && containers.depth() > 0) {
            from = LeadingMarkers.take(source, from, linesTo, blocks, containers.innermost(), options);
        }
        if (from < linesTo) {
            int to = Ascii.trimEnd(bytes, from, linesTo - 1);
            blocks.add(Blocks.PARAGRAPH | flags, from, to, containers.innermostList());
        }
    }
}
