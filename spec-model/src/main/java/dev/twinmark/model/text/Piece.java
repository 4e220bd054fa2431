package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Loops.fold;

import dev.twinmark.model.kit.Chain;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Limits;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Span;
import java.util.List;

/** Text is first read into pieces, and becomes inlines when its delimiters have been paired. */
public sealed interface Piece {
    /** Characters that will be text. */
    record Chars(Excerpt text, Rule rule, Origin origin) implements Piece {}

    /** An inline, and how many levels of inlines are inside it. */
    record Finished(Inline inline, int depth) implements Piece {}

    /** What is left of a delimiter run, and the whole run. */
    record Delimiter(Excerpt text, Flanked run, boolean canOpen, boolean canClose, Kind kind) implements Piece {
        Delimiter leaving(Excerpt rest) {
            return new Delimiter(rest, run, canOpen, canClose, kind);
        }

        public int runLength() {
            return run.text().length();
        }

        Span through(Delimiter closer) {
            return text.span().through(closer.text.span());
        }

        @Override
        public Piece unpaired() {
            return kind.unpaired(this);
        }

        public char character() {
            return text.charAt(0);
        }
    }

    /** Brackets that made no link, and what is between them. */
    record Several(List<Piece> pieces) implements Piece {}

    /** How characters were written: as themselves, after a backslash, or as something else altogether. */
    enum Origin {
        PLAIN,
        ESCAPED,
        REPLACED
    }

    /** What one kind of delimiter does. */
    interface Kind {
        /** The pieces up to and including the closer, once it has found this opener. */
        Chain<Piece> paired(Pair pair);

        /** What becomes of a delimiter that is left over. */
        default Piece unpaired(Delimiter delimiter) {
            return plain(delimiter.text());
        }
    }

    /** This piece, or the several that it stands for. */
    default List<Piece> pieces() {
        return List.of(this);
    }

    /** What this piece is once there is nothing left for it to pair with. */
    default Piece unpaired() {
        return this;
    }

    static Piece several(List<Piece> first, List<Piece> middle, List<Piece> last) {
        return new Several(concat(concat(first, middle), last));
    }

    static Piece plain(Excerpt text) {
        return new Chars(text, PlainText.TEXT, Origin.PLAIN);
    }

    static Piece of(Inline leaf) {
        return new Finished(leaf, 0);
    }

    /** An inline whose children were made of the pieces. */
    static Piece around(List<Piece> inner, Inline inline) {
        int depth = fold(
                0,
                inner,
                (deepest, piece) -> piece instanceof Finished child ? Math.max(deepest, child.depth()) : deepest);
        return new Finished(inline, Limits.nesting(depth + 1));
    }
}
