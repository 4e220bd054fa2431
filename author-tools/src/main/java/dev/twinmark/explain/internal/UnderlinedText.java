package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Alternative;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HeadingStyle;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Block.ThematicBreak;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Paragraph text that an underline made a heading.
 *
 * @param text the heading without its underline
 */
public record UnderlinedText(Parse parse, Span text, Span underline) {
    /** In source order. */
    public static List<UnderlinedText> in(Parse parse) {
        Source source = parse.source();
        return parse.document()
                .all(Heading.class)
                .filter(heading -> heading.style() == HeadingStyle.SETEXT)
                .map(heading -> {
                    int last = source.lineOf(heading.span().end());
                    Span text = source.trimmed(new Span(
                            heading.span().start(), source.line(last - 1).end()));
                    return new UnderlinedText(
                            parse,
                            text,
                            new Span(source.afterPrefixes(last), heading.span().end()));
                })
                .toList();
    }

    public Span span() {
        return text.through(underline);
    }

    /** The number of lines of text. */
    public int lines() {
        return parse.source().lineOf(underline.start()) - parse.source().lineOf(text.start());
    }

    public Span lastLine() {
        return new Span(
                Math.min(
                        text.end() - 1,
                        Math.max(
                                text.start(),
                                parse.source().afterPrefixes(parse.source().lineOf(text.end())))),
                text.end());
    }

    public Optional<Advice> paragraphAndBreak() {
        return advise(
                "To get a paragraph and a thematic break, put a blank line before the dashes.",
                parse.edits().blankLineBefore(underline.start()),
                this::isParagraphAndBreak);
    }

    public Optional<Advice> headingOfLastLine() {
        return lines() == 1
                ? Optional.empty()
                : advise(
                        "To get a heading of the last line alone, put a blank line before that line.",
                        parse.edits().blankLineBefore(lastLine().start()),
                        this::isHeadingOfLastLine);
    }

    public Optional<Advice> underlineAsText() {
        return parse.edits()
                .escape(underline.start())
                .flatMap(escape -> advise(
                        "To keep it as text, write " + parse.edits().shown(escape) + ".", escape, this::isAllText));
    }

    public Optional<Advice> withoutUnderline() {
        return advise(
                "If it is there by accident, remove the line.",
                parse.edits().withoutLine(parse.source().lineOf(underline.start())),
                this::startsAsParagraph);
    }

    public Optional<Advice> longerUnderline() {
        Edit longer = Edits.insert(underline.end(), parse.source().of(underline).repeat(2));
        return advise(
                "If a heading is meant, make the underline longer.",
                longer,
                trial -> trial.joins(Heading.class, text.start(), underline.start()));
    }

    private Optional<Advice> advise(String description, Edit edit, Predicate<Trial> goal) {
        return parse.trials().advise(description, span(), List.of(edit), goal);
    }

    public List<Alternative> readings() {
        return parse.trials().readings(span(), trial -> {
            if (isParagraphAndBreak(trial)) {
                return Optional.of("a paragraph and a thematic break");
            } else if (isHeadingOfLastLine(trial)) {
                return Optional.of("a paragraph, and a heading of the last line");
            }
            return isAllText(trial) ? Optional.of("one paragraph, with the underline as text") : Optional.empty();
        });
    }

    private boolean startsAsParagraph(Trial trial) {
        return trial.find(Paragraph.class, text.start()).isPresent();
    }

    private boolean isParagraphAndBreak(Trial trial) {
        return startsAsParagraph(trial)
                && trial.find(ThematicBreak.class, underline.start()).isPresent();
    }

    private boolean isHeadingOfLastLine(Trial trial) {
        return startsAsParagraph(trial) && trial.joins(Heading.class, lastLine().start(), underline.start());
    }

    private boolean isAllText(Trial trial) {
        return trial.joins(Paragraph.class, text.start(), underline.start());
    }
}
