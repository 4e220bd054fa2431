package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Characters.PUNCTUATION;
import static dev.twinmark.model.kit.Characters.WHITESPACE;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.NEXT;
import static dev.twinmark.model.kit.Scan.PREVIOUS;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Span;
import org.jparsec.Parser;

/** A run of delimiters and the characters on either side of it. The ends of the text count as whitespace. */
public record Flanked(int previous, Excerpt text, int next) {
    public static Parser<Flanked> of(Parser<?> run) {
        return sequence(run.peek(), sequence(PREVIOUS, excerpt(run), NEXT, Flanked::new));
    }

    public Span span() {
        return text.span();
    }

    public Piece delimiter(boolean canOpen, boolean canClose, Piece.Kind kind) {
        return new Piece.Delimiter(text, this, canOpen, canClose, kind);
    }

    static final Rule LEFT = rule("flanking.left", "6.2", """
            A run is left-flanking if no whitespace follows it, and if punctuation follows it only where whitespace
            or punctuation precedes it.""");

    public boolean isLeftFlanking() {
        return LEFT.holds(span(), !WHITESPACE.has(next) && (!PUNCTUATION.has(next) || isBoundary(previous)));
    }

    private static boolean isBoundary(int character) {
        return WHITESPACE.has(character) || PUNCTUATION.has(character);
    }

    static final Rule RIGHT = rule("flanking.right", "6.2", """
            A run is right-flanking if no whitespace precedes it, and if punctuation precedes it only where
            whitespace or punctuation follows it.""");

    public boolean isRightFlanking() {
        return RIGHT.holds(span(), !WHITESPACE.has(previous) && (!PUNCTUATION.has(previous) || isBoundary(next)));
    }
}
