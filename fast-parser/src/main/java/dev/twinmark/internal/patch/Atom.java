package dev.twinmark.internal.patch;

import dev.twinmark.CustomInline;
import dev.twinmark.HardBreak;
import dev.twinmark.Image;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Node;
import dev.twinmark.SoftBreak;
import dev.twinmark.Text;
import dev.twinmark.internal.commonmark.MarkdownEscapes;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Escapes;
import dev.twinmark.internal.lexical.Unicode;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.Spellings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The least that is kept or rewritten of a block's inlines: a word, another character, or a piece of markup. */
final class Atom {
    enum Kind {
        WORD,
        CHARACTER,
        /** What stands before a node's children. */
        OPENING,
        CLOSING,
        /** A whole node. */
        NODE
    }

    final Kind kind;
    final Node node;
    /** For text, the range of the node's literal. */
    final int first;

    final int last;
    /** For a parsed block, the range of the source. The ranges of its atoms touch. */
    int from;

    int to;
    /** Whether it lies inside a link or image, where addresses are not looked for. */
    boolean inLink;

    private Atom(Kind kind, Node node, int first, int last) {
        this.kind = kind;
        this.node = node;
        this.first = first;
        this.last = last;
    }

    /** The atoms of a block, with their ranges if the source that it was parsed from is given. */
    static List<Atom> of(Node block, @Nullable SourceText source) {
        List<Atom> atoms = new ArrayList<>();
        for (Cursor at = new Cursor(block); at.next(); ) {
            Node node = at.node();
            if (at.depth() == 0) {
                continue;
            }
            if (hasParts(node)) {
                atoms.add(markup(at.entering() ? Kind.OPENING : Kind.CLOSING, node, source));
            } else if (at.entering() && node instanceof Text text) {
                addText(text, source, atoms);
            } else if (at.entering()) {
                at.skipChildren();
                atoms.add(markup(Kind.NODE, node, source));
            }
        }
        int links = 0;
        for (Atom atom : atoms) {
            links += !isLink(atom.node) ? 0 : atom.kind == Kind.OPENING ? 1 : atom.kind == Kind.CLOSING ? -1 : 0;
            atom.inLink = links > 0;
        }
        for (int i = 1; i < atoms.size(); i++) {
            // A break takes the space before it and the next line's prefix.
            if (atoms.get(i - 1).isBreak()) {
                atoms.get(i - 1).to = atoms.get(i).from;
            } else {
                atoms.get(i).from = atoms.get(i - 1).to;
            }
        }
        return atoms;
    }

    /** False for what is written as one piece. The children of a hook's node have the span of the whole. */
    private static boolean hasParts(Node node) {
        boolean spansAll = node.childCount() > 0
                && node.span().isPresent()
                && node.child(0).span().equals(node.span());
        if (isLink(node)) {
            return !spansAll
                    && Parts.kind(node) != LinkKind.AUTOLINK
                    && Parts.kind(node) != LinkKind.BARE
                    && Parts.kind(node) != LinkKind.WIKI;
        }
        return node.childCount() > 0 && !spansAll && (node.span().isPresent() || !(node instanceof CustomInline));
    }

    static boolean isLink(Node node) {
        return node instanceof Link || node instanceof Image;
    }

    private static Atom markup(Kind kind, Node node, @Nullable SourceText source) {
        Atom atom = new Atom(kind, node, 0, 0);
        atom.from = node.span().start();
        atom.to = node.span().end();
        if (source != null && kind == Kind.OPENING) {
            atom.to = isLink(node)
                    ? Parts.startOfText(node)
                    : node.child(0).span().start();
        } else if (source != null && kind == Kind.CLOSING) {
            atom.from = isLink(node)
                    ? Parts.endOfText(node, source)
                    : node.child(node.childCount() - 1).span().end();
        }
        return atom;
    }

    private static void addText(Text text, @Nullable SourceText source, List<Atom> atoms) {
        String literal = text.literal();
        int[] offsets = source == null ? null : offsets(text, source);
        if (source != null && offsets == null) {
            atoms.add(markup(Kind.NODE, text, source));
            return;
        }
        int first = 0;
        while (first < literal.length()) {
            boolean word = isWordPart(literal.codePointAt(first));
            int last = literal.offsetByCodePoints(first, 1);
            while (word && last < literal.length() && isWordPart(literal.codePointAt(last))) {
                last = literal.offsetByCodePoints(last, 1);
            }
            Atom atom = new Atom(word ? Kind.WORD : Kind.CHARACTER, text, first, last);
            if (offsets != null) {
                atom.from = offsets[first];
                atom.to = offsets[last];
            }
            atoms.add(atom);
            first = last;
        }
    }

    private static boolean isWordPart(int c) {
        return !Unicode.isWhitespace(c) && !Unicode.isPunctuation(c);
    }

    /** Where each character of a parsed text, and its end, stands in the source; null if a hook made some of it. */
    private static int @Nullable [] offsets(Text text, SourceText source) {
        String literal = text.literal();
        int[] offsets = new int[literal.length() + 1];
        int at = text.span().start();
        int index = 0;
        while (index < literal.length() && at < text.span().end()) {
            char written = source.charAt(at);
            char meant = literal.charAt(index);
            int referenceEnd = written == '&' ? MarkdownEscapes.referenceEnd(source.text, at) : -1;
            String reference = referenceEnd < 0 ? "" : source.text.substring(at, referenceEnd);
            String decoded = Spellings.decoded(reference, Escapes.Backslash.LITERAL);
            offsets[index++] = at;
            if (!decoded.equals(reference)) {
                at = referenceEnd;
                for (int i = 1; i < decoded.length() && index < literal.length(); i++) {
                    offsets[index++] = at;
                }
            } else if (written == '\\' && Ascii.isPunctuation(source.charAt(at + 1))) {
                at += 2;
            } else {
                at += written == meant ? 1 : meant == '–' ? 2 : (meant == '—' || meant == '…') ? 3 : 1;
            }
        }
        offsets[index] = at;
        return index == literal.length() && at == text.span().end() ? offsets : null;
    }

    boolean isText() {
        return kind == Kind.WORD || kind == Kind.CHARACTER;
    }

    boolean isBreak() {
        return node instanceof SoftBreak || node instanceof HardBreak;
    }

    boolean is(char c) {
        return kind == Kind.CHARACTER && literal().charAt(first) == c;
    }

    String literal() {
        return ((Text) node).literal();
    }

    /** Equal for the atoms of one node before and after an edit. */
    long spanKey() {
        long key = Keys.span(node);
        return key == Alignment.NO_KEY
                ? key
                : Keys.mix(
                        key,
                        isText()
                                ? Keys.mix(literal().hashCode(), (long) first << 32)
                                : kind.name().hashCode());
    }

    /** Equal for atoms that are written alike. */
    long contentKey(Keys keys) {
        if (isText()) {
            return Keys.text(literal(), first, last);
        }
        return kind == Kind.NODE
                ? keys.content(node)
                : Keys.mix(Keys.own(node), kind.name().hashCode());
    }

    /** Whether the source of a parsed atom can stand for this one. The end of a link is compared by its parts. */
    boolean isLike(Atom parsed) {
        if (kind != parsed.kind) {
            return false;
        } else if (isText()) {
            return last - first == parsed.last - parsed.first
                    && literal().regionMatches(first, parsed.literal(), parsed.first, last - first);
        } else if (kind == Kind.NODE) {
            return node.equalsIgnoringSpans(parsed.node);
        }
        return isLink(node) ? Keys.type(node) == Keys.type(parsed.node) : Keys.sameProperties(node, parsed.node);
    }
}
