package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.AT_WORD_END;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.SPACE_OR_TAB;
import static dev.twinmark.model.kit.Characters.SPACE_TAB_OR_LINE_ENDING;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.REMAINDER;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.readAll;
import static dev.twinmark.model.kit.Combinators.upTo;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.after;
import static dev.twinmark.model.kit.Scan.between;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static dev.twinmark.model.kit.Scan.runOf;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HeadingStyle;
import dev.twinmark.model.tree.Span;
import org.jparsec.Parser;

/** Headings that start with {@code #}. */
public final class AtxHeadings {
    private AtxHeadings() {}

    private static final Rule CLOSING_RULE = rule("atx.closing", "4.2", """
            A run of `#` at the end of the line, after a space or tab, is not part of the heading's text.""");

    private static final Parser<?> CLOSING =
            CLOSING_RULE.is(sequence(after(SPACE_OR_TAB), runOf('#'), END), nearMiss(runOf('#')));

    private static final Rule HEADING = rule("atx.heading", "4.2", """
            One to six `#`, indented by at most three columns, then a space, a tab or the end of the line. The rest
            of the line, trimmed, is the text.""");

    private static final Parser<Excerpt> OPENING =
            excerpt(between(1, 6, among("#"))).between(UP_TO_THREE_COLUMNS, AT_WORD_END);

    private static final Parser<Excerpt> TEXT =
            upTo(CLOSING, firstOf(runOf('#'), oneOrMore(except("#")))).followedBy(REMAINDER);

    private static final Parser<Draft> LINE = HEADING.is(
            sequence(OPENING, REST_OF_LINE, AtxHeadings::heading), nearMiss(sequence(ANY_COLUMNS, runOf('#'))));

    static final BlockKind<Draft> KIND = BlockKind.ofOneLine(HEADING, LINE);

    private static Draft heading(Excerpt opening, Excerpt restOfLine) {
        Excerpt rest = restOfLine.withoutTrailing(SPACE_TAB_OR_LINE_ENDING);
        Excerpt text = readAll(TEXT, rest).trimmed();
        Span span = opening.span().through(rest.span());
        int level = opening.length();
        return Draft.of(span, inlines -> new Heading(span, HEADING.id(), level, HeadingStyle.ATX, inlines.of(text)));
    }
}
