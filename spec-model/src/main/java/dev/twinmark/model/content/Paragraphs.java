package dev.twinmark.model.content;

import static dev.twinmark.model.kit.Combinators.REMAINDER;
import static dev.twinmark.model.kit.Combinators.read;
import static dev.twinmark.model.kit.Loops.afterFirst;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Rule.rule;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jparsec.Parser;

/** Paragraphs. */
public final class Paragraphs {
    private Paragraphs() {}

    public static final Rule PARAGRAPH = rule("paragraph", "4.8", """
            What is left of content after its definitions, if anything, is a paragraph. Its text is those lines,
            trimmed.""");

    public static List<Draft> definitionsAndParagraph(Excerpt content, Containers in) {
        Definitions.Cut cut = Definitions.cut(content, in.readings());
        return concat(cut.definitions(), paragraph(cut.rest()));
    }

    /** A paragraph of the lines, or nothing if they are blank. */
    static List<Draft> paragraph(Excerpt lines) {
        return PARAGRAPH.holds(lines.span(), !lines.trimmed().isEmpty())
                ? List.of(new ParagraphDraft(lines))
                : List.of();
    }

    /** A marker, and the blocks of a container once it has left their first paragraph. */
    public record Marked<M>(M marker, List<Draft> blocks) {}

    /** Takes the marker off the front of the first block, if that is a paragraph which starts with it. */
    public static <M> Optional<Marked<M>> takeMarker(Parser<M> marker, List<Draft> blocks) {
        BiFunction<M, Excerpt, Marked<M>> taken =
                (found, rest) -> new Marked<>(found, concat(paragraph(rest), afterFirst(blocks)));
        return !blocks.isEmpty() && blocks.get(0) instanceof ParagraphDraft first
                ? read(sequence(marker, REMAINDER, taken), first.lines())
                : Optional.empty();
    }

    private record ParagraphDraft(Excerpt lines) implements Draft {
        @Override
        public Span span() {
            return lines.trimmed().span();
        }

        @Override
        public Block finish(Draft.Inlines inlines) {
            return new Paragraph(span(), PARAGRAPH.id(), inlines.of(lines.trimmed()));
        }
    }
}
