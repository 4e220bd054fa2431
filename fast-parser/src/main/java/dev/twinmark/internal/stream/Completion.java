package dev.twinmark.internal.stream;

import dev.twinmark.CodeBlock;
import dev.twinmark.FrontMatter;
import dev.twinmark.HtmlBlock;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.internal.Options;
import java.util.regex.Pattern;

/**
 * Reads a text that has not ended as what it is likely to become. It only leaves out the text's end and adds closers,
 * and then asks the parser, so whatever it guesses the result is an ordinary tree.
 */
final class Completion {
    private static final Pattern CONTAINERS = Pattern.compile(LastLine.CONTAINERS);

    private final Reader reader;
    private final Options options;
    private final OpenInlines inlines;
    private final LastLine lastLine = new LastLine();

    Completion(Reader reader, Options options) {
        this.reader = reader;
        this.options = options;
        this.inlines = new OpenInlines(reader, options);
    }

    View of(String text, int start) {
        Passage passage = withoutAmbiguousLine(text, start);
        if (start == 0 && mayBeFrontMatter(passage)) {
            return new View(reader.read("", 0));
        }
        passage = withFormulaClosed(withFormulaClosed(passage, "$$", "$$"), "\\[", "\\]");
        Node leaf = passage.leaf();
        if (leaf instanceof HtmlBlock) {
            return new View(reader.cut(passage, inlines.partialTag(passage, leaf)));
        }
        if (leaf instanceof Paragraph && options.table() && OpenInlines.isOpen(passage, leaf)) {
            passage = reader.cut(passage, headerRow(passage, leaf));
            leaf = passage.leaf();
        }
        return OpenInlines.isOpen(passage, leaf) ? inlines.close(passage, leaf) : new View(passage);
    }

    private Passage withoutAmbiguousLine(String text, int start) {
        int line = text.lastIndexOf('\n') + 1;
        if (!lastLine.isAmbiguous(text, line)) {
            return reader.read(text, start);
        }
        Passage before = reader.read(text.substring(0, line), start);
        if (isVerbatim(before.leaf()) && !LastLine.mayCloseFence(text, line)) {
            Passage with = reader.read(text, start);
            Node leaf = with.leaf();
            if (isVerbatim(leaf) && leaf.span().start() < line && leaf.span().end() > line) {
                return with;
            }
        }
        return before;
    }

    private static boolean isVerbatim(Node leaf) {
        return leaf instanceof CodeBlock || leaf instanceof MathBlock;
    }

    /** Whether the first line opens front matter that is not closed yet. */
    private boolean mayBeFrontMatter(Passage passage) {
        String text = passage.text();
        if (!options.frontMatter() || text.length() > LastLine.PATIENCE || text.indexOf('\n') < 0) {
            return false;
        }
        String fence = text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.indexOf('\n'));
        String closed = text.concat(text.endsWith("\n") ? fence : "\n".concat(fence));
        return !startsWithFrontMatter(passage) && startsWithFrontMatter(reader.read(closed, 0));
    }

    private static boolean startsWithFrontMatter(Passage passage) {
        return passage.document().childCount() > 0 && passage.document().child(0) instanceof FrontMatter;
    }

    /** Until its closing line has come, the parser reads the lines of a formula as Markdown. */
    private Passage withFormulaClosed(Passage passage, String opener, String closer) {
        String text = passage.text();
        int open = text.indexOf(opener.charAt(0)) < 0 ? -1 : lastDelimiter(text, opener);
        if (open < passage.start() || text.indexOf('\n', open) < 0 || isVerbatim(passage.nodeAt(open))) {
            return passage;
        }
        String prefix = text.substring(passage.lineStart(open), open);
        if (!CONTAINERS.matcher(prefix).matches()) {
            return passage;
        }
        int end = text.length();
        while (end > open + opener.length() && "$\\ \t\n".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        Passage closed = reader.reread(passage, end, "\n" + prefix.replaceAll("[^>\t]", " ") + closer);
        return closed.leaf() instanceof MathBlock math && math.span().start() == open ? closed : passage;
    }

    /** Passes over one that is escaped, or is part of a longer run of {@code $}. */
    private static int lastDelimiter(String text, String delimiter) {
        int at = text.lastIndexOf(delimiter);
        while (at >= 0 && !isDelimiterAt(text, at)) {
            at = text.lastIndexOf(delimiter, at - 1);
        }
        return at;
    }

    private static boolean isDelimiterAt(String text, int at) {
        int backslashes = 0;
        while (text.startsWith("\\", at - backslashes - 1)) {
            backslashes++;
        }
        return backslashes % 2 == 0 && !text.startsWith("$$$", at) && !text.startsWith("$$$", at - 1);
    }

    /** The start of a paragraph's last line, if a delimiter row is likely to follow it; otherwise the text's end. */
    private static int headerRow(Passage passage, Node paragraph) {
        String text = passage.text();
        int line = passage.lineStart(paragraph.span().end());
        int first = Math.max(line, paragraph.span().start());
        while (first < text.length() && " \t>".indexOf(text.charAt(first)) >= 0) {
            first++;
        }
        return text.startsWith("|", first) && text.length() - first <= LastLine.PATIENCE ? line : text.length();
    }
}
