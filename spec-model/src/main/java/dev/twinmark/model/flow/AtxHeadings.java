package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.AT_WORD_END;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.SPACING;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.SPACE_TAB_OR_LINE_ENDING;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.lazily;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.after;
import static dev.twinmark.model.kit.Scan.between;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static dev.twinmark.model.kit.Scan.runOf;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Cells;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HeadingStyle;
import dev.twinmark.model.tree.Span;
import org.jparsec.Parser;

/** Headings that start with {@code #}. */
public final class AtxHeadings {
    private AtxHeadings() {}

    private static final Parser<?> CLOSING = rule(
                    "atx.closing",
                    "4.2",
                    "A run of `#` at the end of the line, after a space or tab, is not part of the heading's text.")
            .is(sequence(after(SPACING), runOf('#'), BLANK_REST.peek()), nearMiss(runOf('#')));

    private static final Rule HEADING = rule("atx.heading", "4.2", """
            One to six `#`, indented by at most three columns, then a space, a tab or the end of the line. The rest
            of the line, trimmed, is the text.""");

    private static final Parser<Excerpt> LEVEL =
            excerpt(between(1, 6, among("#"))).followedBy(AT_WORD_END);

    private static final Parser<Excerpt> TEXT = excerpt(
                    sequence(not(CLOSING), firstOf(runOf('#'), oneOrMore(except("#\n"))))
                            .skipMany())
            .map(cells -> cells.without(Cells.FILLER).trimmed());

    private static final Parser<Draft> LINE = HEADING.is(
            sequence(
                    UP_TO_THREE_COLUMNS,
                    sequence(LEVEL, lazily(REST_OF_LINE::peek), TEXT.followedBy(REST_OF_LINE), AtxHeadings::heading)),
            nearMiss(sequence(ANY_COLUMNS, runOf('#'))));

    private static Draft heading(Excerpt level, Excerpt rest, Excerpt text) {
        Span span = level.span()
                .through(rest.withoutTrailing(SPACE_TAB_OR_LINE_ENDING).span());
        return Draft.of(
                span, inlines -> new Heading(span, HEADING.id(), level.length(), HeadingStyle.ATX, inlines.of(text)));
    }

    static final BlockKind<Draft> KIND = BlockKind.ofOneLine(HEADING, LINE);
}
