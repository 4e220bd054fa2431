package dev.twinmark.internal.stream;

import dev.twinmark.Node;
import java.util.List;

/**
 * A completed passage.
 *
 * @param parsed as the parser read it, closers included
 * @param blocks its blocks, less what the closers added but must not be shown
 */
record View(Passage parsed, List<Node> blocks) {
    View(Passage parsed) {
        this(parsed, parsed.blocks());
    }
}
