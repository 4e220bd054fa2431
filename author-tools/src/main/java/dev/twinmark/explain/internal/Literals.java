package dev.twinmark.explain.internal;

import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.LinkKind;
import dev.twinmark.model.tree.Inline.Text;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The characters that no rule had a use for: those in text nodes, but for escapes and the text of autolinks and images. */
public final class Literals {
    private static final Pattern ESCAPE = Pattern.compile("\\\\\\p{Punct}");

    private final Source source;
    private final BitSet literal = new BitSet();
    private final List<Span> escapes = new ArrayList<>();
    private final List<Span> brackets = new ArrayList<>();
    private final List<Span> loneClosingBrackets = new ArrayList<>();

    Literals(Source source, List<Block> leaves) {
        this.source = source;
        for (Block leaf : leaves) {
            Deque<Integer> open = new ArrayDeque<>();
            leaf.children().forEach(inline -> collect(inline, open));
        }
        brackets.sort(Comparator.comparingInt(Span::start));
    }

    private void collect(Node inline, Deque<Integer> openBrackets) {
        if (inline instanceof Text text) {
            mark(text.span(), openBrackets);
        } else if (inline instanceof Link link) {
            if (link.kind() != LinkKind.AUTOLINK && link.kind() != LinkKind.BARE && link.kind() != LinkKind.WIKI) {
                Deque<Integer> own = new ArrayDeque<>();
                link.children().forEach(child -> collect(child, own));
            }
        } else if (!(inline instanceof Image)) {
            inline.children().forEach(child -> collect(child, openBrackets));
        }
    }

    private void mark(Span text, Deque<Integer> openBrackets) {
        literal.set(text.start(), text.end());
        for (int at = text.start(); at < text.end(); at++) {
            char character = source.text().charAt(at);
            if (character == '\\'
                    && source.lookingAt(ESCAPE, new Span(at, text.end())).isPresent()) {
                escapes.add(new Span(at, at + 2));
                literal.clear(at, at + 2);
                at++;
            } else if (character == '[') {
                openBrackets.push(at);
            } else if (character == ']' && openBrackets.isEmpty()) {
                loneClosingBrackets.add(new Span(at, at + 1));
            } else if (character == ']') {
                brackets.add(new Span(openBrackets.pop(), at + 1));
            }
        }
    }

    public boolean has(int offset) {
        return offset >= 0 && literal.get(offset);
    }

    /** The matches that start with a literal character. */
    public Stream<Span> find(Pattern pattern, Span within) {
        return source.find(pattern, within).filter(found -> has(found.start())).map(Source::spanOf);
    }

    /** Each backslash in text, with the character that it escapes. */
    public List<Span> escapes() {
        return escapes;
    }

    /** From each literal {@code [} to the literal {@code ]} that balances it, in source order. */
    public List<Span> brackets() {
        return brackets;
    }

    public List<Span> loneClosingBrackets() {
        return loneClosingBrackets;
    }
}
