package dev.twinmark.model.flow;

import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Loops.lastOf;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.function.Function;

/** A block whose inlines are still to be read. They have to wait until all of the document's definitions are known. */
public interface Draft {
    /** The text layer. */
    interface Inlines {
        List<Inline> of(Excerpt text);
    }

    Span span();

    Block finish(Inlines inlines);

    static Draft of(Block finished) {
        return of(finished.span(), inlines -> finished);
    }

    static Draft of(Span span, Function<Inlines, Block> finisher) {
        return new Deferred(span, finisher);
    }

    static List<Block> finishAll(List<Draft> drafts, Inlines inlines) {
        return each(drafts, draft -> draft.finish(inlines));
    }

    /** From a container's marker to its last child, if it has one. */
    static Span spanOf(Span marker, List<Draft> children) {
        return children.isEmpty() ? marker : marker.through(lastOf(children).span());
    }

    record Deferred(Span span, Function<Inlines, Block> finisher) implements Draft {
        @Override
        public Block finish(Inlines inlines) {
            return finisher.apply(inlines);
        }
    }
}
