package dev.twinmark.internal.inline;

import dev.twinmark.Inline;
import dev.twinmark.InlineSyntax;
import dev.twinmark.Link;
import dev.twinmark.Text;
import dev.twinmark.internal.Options;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs an application's inline syntaxes, which see characters where the engine sees bytes. */
final class CustomSyntaxes {
    private final InlineText text;
    private final Marks marks;
    private final List<Options.Trigger> triggers;
    private final List<Inline> nodes = new ArrayList<>();

    /** The block's text, made when the first trigger is met. */
    private @Nullable String characters;

    // The same place in the bytes and in the characters. It only moves forward.
    private int position;
    private int offset;

    CustomSyntaxes(InlineText text, Marks marks, List<Options.Trigger> triggers) {
        this.text = text;
        this.marks = marks;
        this.triggers = triggers;
    }

    void clear() {
        nodes.clear();
        characters = null;
        position = text.from;
        offset = 0;
    }

    Inline node(int index) {
        return nodes.get(index);
    }

    /** Takes what the first syntax that matches at a position makes, and returns its end; or -1. */
    int take(int at) {
        for (Options.Trigger trigger : triggers) {
            InlineSyntax.Match match = trigger.character() == text.bytes[at] ? tryAt(at, trigger.syntax()) : null;
            if (match != null) {
                skip(match.length(), trigger.character());
                nodes.add(match.node());
                return marks.add(Marks.CUSTOM, at, position, nodes.size() - 1);
            }
        }
        return -1;
    }

    /** Turns each match that would put a link into the text of a link back into the characters that it took. */
    void dropLinksInLinks() {
        int linkDepth = 0;
        for (int mark = 0; !nodes.isEmpty() && mark < marks.limit(); mark += Marks.STRIDE) {
            int kind = marks.kind(mark);
            if (kind == Marks.LINK || kind == Marks.LINK_END) {
                linkDepth += Marks.depthChange(kind);
            } else if (kind == Marks.CUSTOM && linkDepth > 0 && hasLink(nodes.get(marks.detail(mark)))) {
                nodes.set(marks.detail(mark), Text.of(text.source.string(marks.start(mark), marks.end(mark))));
            }
        }
    }

    private static boolean hasLink(Inline node) {
        return node instanceof Link || !node.descendants(Link.class).isEmpty();
    }

    private InlineSyntax.@Nullable Match tryAt(int at, InlineSyntax syntax) {
        if (characters == null) {
            characters = text.source.string(text.from, text.to);
        }
        while (position < at) {
            step();
        }
        return syntax.match(characters, offset);
    }

    private void skip(int length, char trigger) {
        long target = (long) offset + length;
        while (offset < target && position < text.to) {
            step();
        }
        if (offset != target) {
            throw new IllegalStateException("The inline syntax for '" + trigger + "' matched " + length
                    + " characters, which ends " + (offset < target ? "past the text" : "inside a surrogate pair"));
        }
    }

    private void step() {
        int codePoint = text.codePointAt(position);
        position += text.source.width(codePoint);
        offset += Character.charCount(codePoint);
    }
}
