package dev.twinmark.internal.inline;

import dev.twinmark.Inline;
import dev.twinmark.InlineSyntax;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.lexical.Utf8;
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

    private InlineSyntax.@Nullable Match tryAt(int at, InlineSyntax syntax) {
        if (characters == null) {
            characters = Utf8.string(text.bytes, text.from, text.to);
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
        position += Utf8.length(codePoint);
        offset += Character.charCount(codePoint);
    }
}
