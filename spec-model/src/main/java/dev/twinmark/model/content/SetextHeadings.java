package dev.twinmark.model.content;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.given;
import static dev.twinmark.model.kit.Combinators.onlyIf;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Rule.rule;
import static org.jparsec.Parsers.never;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Readings;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HeadingStyle;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import org.jparsec.Parser;

/** What an underline does to the content above it. */
public final class SetextHeadings {
    private SetextHeadings() {}

    public static final Rule HEADING = rule("setext.heading", "4.3", """
            Paragraph text over an underline is a heading: of level 1 for `=`, and of level 2 for `-`.""");

    static Parser<List<Draft>> underlined(Content content, Containers in) {
        return HEADING.is(
                onlyIf(content.mayBeUnderlined(), Underlines.below(in))
                        .next(underline -> given(blocks(content, underline, in.readings()))),
                nearMiss(sequence(in.prefixAsFarAsItGoes(), Underlines.LOOKALIKE)));
    }

    public static Draft heading(Rule rule, Excerpt lines, Excerpt underline) {
        Span span = lines.span().through(underline.span());
        int level = underline.charAt(0) == '=' ? 1 : 2;
        return Draft.of(
                span, inlines -> new Heading(span, rule.id(), level, HeadingStyle.SETEXT, inlines.of(lines.trimmed())));
    }

    private static final Rule AFTER_DEFINITIONS = rule("setext.after-definitions", "4.7", """
            Definitions are cut off first. If nothing is left, the underline has nothing to underline, and is read
            as any other line after paragraph text.""");

    private static Optional<List<Draft>> blocks(Content content, Excerpt underline, Readings readings) {
        Definitions.Cut cut = Definitions.cut(content.text(), readings);
        boolean hasText = cut.definitions().isEmpty()
                || AFTER_DEFINITIONS.holds(underline.span(), !cut.rest().isEmpty());
        if (!hasText) {
            return Optional.empty();
        }
        Optional<List<Draft>> blocks = switch (readings.setextLines()) {
            case PARAGRAPH -> Optional.of(wholeParagraph(cut.rest(), underline));
            case SINGLE -> singleLine(cut.rest(), underline);
            case LAST -> Optional.of(lastLine(cut.rest(), underline));
        };
        return blocks.map(rest -> concat(cut.definitions(), rest));
    }

    private static final Rule WHOLE_PARAGRAPH = rule("setext.lines.paragraph", "4.3", """
            The heading holds all the lines of the paragraph. The rule fires where there are several.""");

    private static List<Draft> wholeParagraph(Excerpt lines, Excerpt underline) {
        WHOLE_PARAGRAPH.reports(lines.span().through(underline.span()), !lines.isOneLine());
        return List.of(heading(HEADING, lines, underline));
    }

    private static final Rule LAST_LINE = rule("setext.lines.last", "4.3", """
            Under `setext-lines=last`, the heading holds the last line, and the lines before it stay a paragraph.
            The rule fires where there are any.""");

    private static List<Draft> lastLine(Excerpt lines, Excerpt underline) {
        LAST_LINE.reports(lines.span().through(underline.span()), !lines.isOneLine());
        return concat(
                Paragraphs.paragraph(lines.withoutLastLine()), List.of(heading(HEADING, lines.lastLine(), underline)));
    }

    private static final Rule SINGLE_LINE = rule("setext.lines.single", "4.3", """
            Under `setext-lines=single`, an underline counts only under one line. Once one has been refused, no
            later one counts for the same content.""");

    private static Optional<List<Draft>> singleLine(Excerpt lines, Excerpt underline) {
        return SINGLE_LINE.holds(lines.span().through(underline.span()), lines.isOneLine())
                ? Optional.of(List.of(heading(HEADING, lines, underline)))
                : Optional.empty();
    }

    /** Consumes nothing, and matches before an underline that is refused for the number of lines above it. */
    static Parser<?> refusedUnderline(Content content, Containers in) {
        boolean mayRefuse = in.readings().setextLines() == Readings.SetextLines.SINGLE && content.mayBeUnderlined();
        return mayRefuse ? where(Underlines.below(in).peek(), underline -> hasSeveralLines(content, in)) : never();
    }

    private static boolean hasSeveralLines(Content content, Containers in) {
        return !Definitions.cut(content.text(), in.readings()).rest().isOneLine();
    }
}
