package dev.twinmark.internal.commonmark;

import dev.twinmark.CodeBlock;
import dev.twinmark.Container;
import dev.twinmark.HtmlBlock;
import dev.twinmark.Inline;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.Text;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;

/** Chooses the fence of each container: longer than any colon line inside it. */
final class ColonFences {
    static final int SHORTEST = 3;

    private final IdentityHashMap<Node, Integer> lengths = new IdentityHashMap<>();

    int lengthFor(Node container) {
        if (!lengths.containsKey(container)) {
            measure(container);
        }
        return Objects.requireNonNull(lengths.get(container));
    }

    /** Measures the containers inside too, so that no block is visited twice. */
    private void measure(Node outermost) {
        Deque<Integer> outer = new ArrayDeque<>();
        int longest = 0;
        for (Cursor at = new Cursor(outermost); at.next(); ) {
            Node node = at.node();
            if (node instanceof Container && at.entering()) {
                outer.push(longest);
                longest = SHORTEST - 1;
            } else if (node instanceof Container) {
                lengths.put(node, longest + 1);
                longest = Math.max(longest + 1, outer.pop());
            } else if (node instanceof Inline) {
                at.skipChildren();
            } else if (at.entering()) {
                longest = Math.max(longest, longestColonLine(literal(node)));
            }
        }
    }

    private static String literal(Node block) {
        if (block instanceof CodeBlock code) {
            return code.literal();
        } else if (block instanceof Paragraph && block.childCount() > 0 && block.child(0) instanceof Text first) {
            return first.literal();
        }
        return block instanceof MathBlock math ? math.literal() : block instanceof HtmlBlock html ? html.literal() : "";
    }

    private static int longestColonLine(String literal) {
        int longest = 0;
        for (String line : Strings.lines(literal)) {
            String trimmed = line.trim();
            longest = trimmed.chars().allMatch(c -> c == ':') ? Math.max(longest, trimmed.length()) : longest;
        }
        return longest;
    }
}
