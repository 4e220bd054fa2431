package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.read;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.string.Labels;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An opening bracket, the pieces after it and the bracket that closes it.
 *
 * @param written the characters between the brackets
 */
public record Bracketed(Excerpt opener, List<Piece> pieces, Excerpt written, Excerpt closer) {
    public Span span() {
        return opener.span().through(closer.span());
    }

    /** The span with what follows the {@code ]}. */
    Span spanWith(Excerpt tail) {
        return tail.isEmpty() ? span() : span().through(tail.span());
    }

    public boolean isImage() {
        return opener.length() == 2;
    }

    /** What is between the brackets, if they are a link label. */
    Optional<Excerpt> asLabel() {
        return read(Labels.LABEL.followedBy(END), Excerpt.join(List.of(opener.last(1), written, closer)));
    }

    Piece asText() {
        return Piece.several(List.of(Piece.plain(opener)), pieces, List.of(Piece.plain(closer)));
    }

    /** The inlines among the pieces, and all those inside them. */
    Stream<Node> inlines() {
        return pieces.stream()
                .flatMap(piece -> piece instanceof Piece.Finished finished
                        ? finished.inline().walk()
                        : Stream.empty());
    }
}
