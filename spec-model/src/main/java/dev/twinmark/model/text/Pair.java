package dev.twinmark.model.text;

import dev.twinmark.model.kit.Chain;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.function.BiFunction;

/** A closer, the opener that it found, and the pieces before and between them. */
public record Pair(
        Chain<Piece> before, Piece.Delimiter opener, List<Piece> between, Piece.Delimiter closer, Pairing pairing) {

    public Span span() {
        return opener.through(closer);
    }

    char character() {
        return closer.character();
    }

    boolean bothHave(int count) {
        return opener.text().length() >= count && closer.text().length() >= count;
    }

    /** Makes a node of what is between, with so many delimiters from each side. The rest of the closer goes on. */
    public Chain<Piece> wrap(int count, BiFunction<Span, List<Inline>, Inline> node) {
        Span span = opener.text()
                .last(count)
                .span()
                .through(closer.text().first(count).span());
        Excerpt openerLeft = opener.text().withoutLast(count);
        Excerpt closerLeft = closer.text().withoutFirst(count);
        Chain<Piece> wrapped = (openerLeft.isEmpty() ? before : before.plus(opener.leaving(openerLeft)))
                .plus(Piece.around(between, node.apply(span, pairing.enclosedBy(this))));
        return closerLeft.isEmpty() ? wrapped : pairing.take(wrapped, closer.leaving(closerLeft));
    }

    /** Puts other pieces in the places of the two, and leaves what is between as it is. */
    public Chain<Piece> replace(Piece newOpener, Piece newCloser) {
        return before.plus(newOpener).plusAll(between).plus(newCloser);
    }
}
