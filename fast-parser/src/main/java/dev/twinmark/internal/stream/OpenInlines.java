package dev.twinmark.internal.stream;

import dev.twinmark.Heading;
import dev.twinmark.HtmlBlock;
import dev.twinmark.Image;
import dev.twinmark.Inline;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.RawHtml;
import dev.twinmark.TableCell;
import dev.twinmark.Text;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;
import java.util.List;

/** Completes the inlines of the block in which the text ends. */
final class OpenInlines {
    private static final int LONGEST_REFERENCE = 32;

    private final Reader reader;
    private final Options options;

    OpenInlines(Reader reader, Options options) {
        this.reader = reader;
        this.options = options;
    }

    /** Whether more inlines can join the block. */
    static boolean isOpen(Passage passage, Node leaf) {
        int lineEndings = leaf instanceof Paragraph ? 1 : 0;
        if (lineEndings == 0
                && !(leaf instanceof TableCell)
                && !(leaf instanceof Heading heading && heading.style() == Heading.Style.ATX)) {
            return false;
        }
        for (int i = leaf.span().end(); i < passage.text().length(); i++) {
            char c = passage.text().charAt(i);
            if (c == '\n' ? --lineEndings < 0 : !Ascii.isSpaceOrTab(c)) {
                return false;
            }
        }
        return leaf.childCount() > 0;
    }

    View close(Passage whole, Node wholeLeaf) {
        String text = whole.text();
        boolean growing = wholeLeaf.span().end() == text.length();
        Passage passage = whole;
        Node leaf = wholeLeaf;
        Openers openers = new Openers(reader, text, leaf, growing);
        boolean loose = growing
                && (whole.isText(text.length() - 1) || !openers.closers().isEmpty());
        int shown = Math.min(partialTag(whole, leaf), loose ? partialSyntax(text, leaf) : text.length());
        if (shown < text.length()) {
            passage = reader.cut(whole, shown);
            leaf = passage.leaf();
            if (!isOpen(passage, leaf)) {
                return new View(passage);
            }
            openers = new Openers(reader, passage.text(), leaf, growing);
        }
        int lastWord = growing ? lastWord(passage.text(), leaf) : Integer.MAX_VALUE;
        String closers = openers.closers();
        int end = openers.end;
        if (!closers.isEmpty() || end < leaf.span().end()) {
            while (end > leaf.span().start() && Ascii.isSpaceOrTab(text.charAt(end - 1))) {
                end--;
            }
            passage = reader.reread(passage, end, closers);
        } else if (!hasBareLink(leaf, lastWord)) {
            return new View(passage);
        }
        return trimmed(passage, end, lastWord);
    }

    /** The start of delimiters or a character reference at the end, whose meaning depends on what follows. */
    private int partialSyntax(String text, Node leaf) {
        int start = leaf.span().start();
        int end = text.length();
        int name = end;
        while (name > Math.max(start, end - LONGEST_REFERENCE)
                && (Ascii.isAlphanumeric(text.charAt(name - 1)) || text.charAt(name - 1) == '#')) {
            name--;
        }
        if (name > start && text.charAt(name - 1) == '&') {
            end = name - 1;
        }
        while (end > start && (text.charAt(end - 1) == '\\' || reader.isDelimiter(text.charAt(end - 1)))) {
            end--;
        }
        return end;
    }

    /** The start of a tag, comment or autolink that is not finished; otherwise the text's end. */
    int partialTag(Passage passage, Node leaf) {
        String text = passage.text();
        int start = leaf.span().start();
        boolean escaped = options.rawHtml() == RawHtml.ESCAPE;
        int comment = escaped ? -1 : text.lastIndexOf("<!--");
        if (comment >= start && leaf instanceof HtmlBlock && text.indexOf("-->", comment + 2) < 0) {
            return comment;
        }
        int at = text.lastIndexOf('<');
        if (at < start || text.indexOf('>', at) >= 0 || !(leaf instanceof HtmlBlock || passage.isText(at))) {
            return text.length();
        }
        char next = at + 1 < text.length() ? text.charAt(at + 1) : '/';
        boolean opens = Ascii.isLetter(next) || next == '/' || next == '!' || next == '?';
        // Escaped, a tag is text whether it ends or not. Only an autolink, which has no spaces, loses its brackets.
        boolean waits = !escaped || !Strings.containsAny(text.substring(at), " \t\n");
        return opens && waits ? at : text.length();
    }

    private static int lastWord(String text, Node leaf) {
        int start = text.length();
        while (start > leaf.span().start() && text.charAt(start - 1) > ' ') {
            start--;
        }
        return start;
    }

    private static boolean hasBareLink(Node leaf, int from) {
        for (int i = leaf.childCount() - 1; i >= 0 && leaf.child(i).span().end() > from; i--) {
            if (isBareLink(leaf.child(i), from)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBareLink(Node node, int from) {
        return node instanceof Link link
                && link.kind() == LinkKind.BARE
                && link.span().start() >= from;
    }

    /** Drops the closers that stayed text, and leaves only the text of a link that they closed or that may grow. */
    private static View trimmed(Passage passage, int end, int lastWord) {
        Passage shown =
                new Passage(passage.text(), passage.start(), passage.document().flatTransform(node -> {
                    if (!(node instanceof Inline) || (node.span().end() <= end && !isBareLink(node, lastWord))) {
                        return List.of(node);
                    } else if (node.span().start() >= end) {
                        return List.of();
                    } else if (node instanceof Text text) {
                        int length = text.literal().length() - (node.span().end() - end);
                        return length > 0 ? List.of(Text.of(text.literal().substring(0, length))) : List.of();
                    }
                    return node instanceof Link || node instanceof Image ? node.children() : List.of(node);
                }));
        return new View(passage, shown.blocks());
    }
}
