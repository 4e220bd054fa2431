package dev.twinmark.internal.patch;

import dev.twinmark.CodeBlock;
import dev.twinmark.Definition;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.FootnoteReference;
import dev.twinmark.Image;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Node;
import dev.twinmark.Span;
import dev.twinmark.internal.lexical.Ascii;

/**
 * Where the strings of a parsed node stand, without their brackets or quotes. They are found in the source when asked
 * for, so parsing pays nothing for them.
 */
public record Parts(Span label, Span destination, Span title, Span info) {
    static final Parts NONE = new Parts(Span.NONE, Span.NONE, Span.NONE, Span.NONE);

    /** The parts of a parsed node that lies in so many block quotes. */
    static Parts of(Node node, SourceText source, int quotes) {
        int start = node.span().start();
        int end = node.span().end();
        if (node instanceof CodeBlock code && code.fenced()) {
            int from = source.pastRun(start);
            int to = source.lineEnd(from);
            while (to > from && Ascii.isSpaceOrTab(source.charAt(to - 1))) {
                to--;
            }
            return new Parts(Span.NONE, Span.NONE, Span.NONE, new Span(Math.min(to, source.pastSpaces(from)), to));
        } else if (node instanceof Definition) {
            int close = unescaped(source, ']', start, end);
            return target(new Span(start + 1, close), source, close + 2, end, quotes);
        } else if (node instanceof FootnoteDefinition || node instanceof FootnoteReference) {
            return source.text.startsWith("[^", start)
                    ? new Parts(
                            trimmed(source, start + 2, unescaped(source, ']', start, end)),
                            Span.NONE,
                            Span.NONE,
                            Span.NONE)
                    : NONE;
        } else if (!(node instanceof Link || node instanceof Image)) {
            return NONE;
        }
        LinkKind kind = kind(node);
        if (kind == LinkKind.AUTOLINK || kind == LinkKind.BARE) {
            return new Parts(Span.NONE, node.child(0).span(), Span.NONE, Span.NONE);
        }
        if (kind == LinkKind.WIKI) {
            int pageEnd = start + 2;
            while (pageEnd < end - 2 && source.charAt(pageEnd) != '|' && !source.text.startsWith("\\|", pageEnd)) {
                pageEnd += source.charAt(pageEnd) == '\\' ? 2 : 1;
            }
            return new Parts(
                    new Span(start + 2, end - 2),
                    trimmed(source, start + 2, Math.min(pageEnd, end - 2)),
                    Span.NONE,
                    Span.NONE);
        }
        int close = endOfText(node, source);
        if (close < 0) {
            return NONE;
        }
        return switch (kind) {
            case INLINE -> target(Span.NONE, source, close + 2, end - 1, quotes);
            case FULL -> label(close + 2, end - 1);
            default -> label(startOfText(node), close);
        };
    }

    static LinkKind kind(Node linkOrImage) {
        return linkOrImage instanceof Link link ? link.kind() : ((Image) linkOrImage).kind();
    }

    static int startOfText(Node link) {
        return link.span().start() + (link instanceof Image ? 2 : 1);
    }

    /** The offset of the bracket that ends the text of a link or image; -1 if it has none, as when a hook made it. */
    static int endOfText(Node link, SourceText source) {
        int at = link.childCount() == 0
                ? startOfText(link)
                : link.child(link.childCount() - 1).span().end();
        while (at < link.span().end() && source.charAt(at) != ']') {
            at++;
        }
        return at < link.span().end() && source.charAt(startOfText(link) - 1) == '[' ? at : -1;
    }

    private static Span trimmed(SourceText source, int from, int to) {
        int start = Math.min(to, source.pastSpaces(from));
        int end = to;
        while (end > start && Ascii.isSpaceOrTab(source.charAt(end - 1))) {
            end--;
        }
        return new Span(start, end);
    }

    private static Parts label(int from, int to) {
        return new Parts(new Span(from, to), Span.NONE, Span.NONE, Span.NONE);
    }

    private static Parts target(Span label, SourceText source, int from, int limit, int quotes) {
        int start = pastWhitespace(source, from, quotes);
        boolean pointed = source.charAt(start) == '<';
        int end = pointed ? unescaped(source, '>', start, limit) : start;
        while (!pointed && end < limit && !Ascii.isSpaceOrTab(source.charAt(end)) && !source.endsLine(end)) {
            end++;
        }
        int opener = pastWhitespace(source, pointed ? end + 1 : end, quotes);
        char closer = source.charAt(opener) == '(' ? ')' : source.charAt(opener);
        Span title = opener < limit ? new Span(opener + 1, unescaped(source, closer, opener + 1, limit)) : Span.NONE;
        return new Parts(label, new Span(pointed ? start + 1 : start, end), title, Span.NONE);
    }

    private static int pastWhitespace(SourceText source, int from, int quotes) {
        int at = source.pastSpaces(from);
        if (source.endsLine(at)) {
            at = source.pastSpaces(source.nextLine(at));
            for (int i = 0; i < quotes && source.charAt(at) == '>'; i++) {
                at = source.pastSpaces(at + 1);
            }
        }
        return at;
    }

    private static int unescaped(SourceText source, char c, int from, int limit) {
        int at = from;
        while (at < limit && source.charAt(at) != c) {
            at += source.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, limit);
    }
}
