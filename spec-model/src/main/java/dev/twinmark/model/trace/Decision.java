package dev.twinmark.model.trace;

import dev.twinmark.model.tree.Span;
import java.util.Optional;

/** A choice that a rule made and that the tree does not show. All rules are given by id. */
public sealed interface Decision {
    /** The characters that were decided on. */
    Span span();

    /** The rule that decided. */
    String rule();

    /** The line at {@code span} fitted both {@code winner} and {@code loser}, and the precedence {@code rule} chose. */
    record Outranked(Span span, String rule, String winner, String loser) implements Decision {}

    /** The line at {@code span} ended the run of paragraph lines at {@code content}, because it matched {@code rule}. */
    record ContentEnded(Span span, String rule, Span content) implements Decision {}

    /**
     * The line at {@code span} matched {@code rule} and so cut short a definition, of which {@code definition} had been
     * read. If the lines that follow would have completed it, {@code completion} is the whole definition as it would
     * have been.
     */
    record DefinitionCut(Span span, String rule, Span definition, Part part, Optional<Span> completion)
            implements Decision {}

    /** The delimiters at {@code span} stayed text. The reason is a clause in plain words. */
    record LiteralDelimiter(Span span, String rule, String reason) implements Decision {}

    /** The brackets at {@code span} made no link or image. The reason is a clause in plain words. */
    record NoLink(Span span, String rule, String reason) implements Decision {}

    /** The blank line at {@code span} makes the list at {@code list} loose. */
    record LooseList(Span span, String rule, Span list) implements Decision {}

    /** The part of a definition that was still open. */
    enum Part {
        LABEL,
        DESTINATION,
        TITLE
    }
}
