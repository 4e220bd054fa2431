package dev.twinmark.model.content;

import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Rule.rule;

import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;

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
    public static List<Draft> paragraph(Excerpt lines) {
        return PARAGRAPH.holds(lines.span(), !lines.trimmed().isEmpty())
                ? List.of(new ParagraphDraft(lines))
                : List.of();
    }

    /** The lines of the first of the blocks, if that is a paragraph. */
    public static Optional<Excerpt> leadingIn(List<Draft> blocks) {
        return !blocks.isEmpty() && blocks.get(0) instanceof ParagraphDraft first
                ? Optional.of(first.lines())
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
