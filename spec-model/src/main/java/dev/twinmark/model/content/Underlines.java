package dev.twinmark.model.content;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static dev.twinmark.model.kit.Scan.runOf;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Readings;
import org.jparsec.Parser;

/** The lines that underline setext headings. Each parser gives the run of characters. */
public final class Underlines {
    private Underlines() {}

    static final Rule UNDERLINE = rule("setext.underline", "4.3", """
            A run of `=` or of `-`, indented by at most three columns, with only spaces and tabs after it.""");

    public static final Parser<?> LOOKALIKE = sequence(ANY_COLUMNS, oneOrMore(among("=-")));

    private static final Parser<Excerpt> OF_ANY_LENGTH = UNDERLINE.is(
            excerpt(firstOf(runOf('='), runOf('-'))).between(UP_TO_THREE_COLUMNS, BLANK_REST), nearMiss(LOOKALIKE));

    private static final Rule LENGTH = rule("setext.underline-min", "4.3", """
            Any length will do. Under `underline-min=N`, a run of fewer than N is no underline.""");

    public static Parser<Excerpt> underline(Containers in) {
        return where(
                OF_ANY_LENGTH,
                run -> LENGTH.holds(run.span(), run.length() >= in.readings().underlineMin()));
    }

    /** A lone {@code -} is an empty list item, so the readings that give underlines more power ask for two. */
    public static Parser<Excerpt> ofTwoOrMore(Containers in) {
        return where(underline(in), run -> run.length() >= 2);
    }

    private static final Rule NOT_LAZY = rule("setext.not-lazy", "4.3", """
            An underline has the prefixes of all the containers that the text above it is in.""");

    static Parser<Excerpt> below(Containers in) {
        Parser<Excerpt> prefixed =
                NOT_LAZY.is(in.line(underline(in)), nearMiss(sequence(in.lazyPrefix(), underline(in))));
        return in.readings().setextPrecedence() == Readings.SetextPrecedence.IN_ITEM
                ? firstOf(prefixed, outdented(in))
                : prefixed;
    }

    private static final Rule IN_ITEM = rule("setext.precedence.in-item", "4.3", """
            Under `setext-precedence=in-item`, an underline of two or more characters also counts if all that it
            lacks is the indentation of list items.""");

    private static Parser<Excerpt> outdented(Containers in) {
        Parser<?> lacksOnlyItems =
                where(in.lazyPrefix(), lacking -> lacking.stream().allMatch(Containers.Container::isListItem));
        return IN_ITEM.is(sequence(lacksOnlyItems, ofTwoOrMore(in)), nearMiss(sequence(in.lazyPrefix(), LOOKALIKE)));
    }
}
