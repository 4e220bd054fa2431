package dev.twinmark.model.content;

import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.NON_BLANK_LINE;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.TEXT_LINE;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Asides.supposing;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.both;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.fits;
import static dev.twinmark.model.kit.Combinators.given;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.read;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Rule.rule;
import static org.jparsec.Parsers.never;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.extension.Tables;
import dev.twinmark.model.flow.Containers;
import dev.twinmark.model.flow.Continuation;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Readings;
import dev.twinmark.model.string.Destinations;
import dev.twinmark.model.string.Spacing;
import dev.twinmark.model.string.Titles;
import java.util.List;
import java.util.function.Supplier;
import org.jparsec.Parser;

/** The readings under which a definition's title runs on through lines that would end the content. */
public final class AbsorbedTitles {
    private AbsorbedTitles() {}

    private static final Rule ABSORB = rule("definition.title.absorb", "4.7", """
            Under `definition-title=absorb`, once a definition's title has opened, each line that has the
            containers' prefixes and is not blank is title text, up to the closing delimiter. So is a lazy line. If
            the definition fails even so, the lines are read as usual.""");

    static Parser<List<Excerpt>> restOfTitle(Content content, Containers in) {
        return switch (in.readings().definitionTitle()) {
            case PARAGRAPH -> never();
            case ABSORB -> absorbing(content, in, () -> nonBlankLine(in));
            case ABSORB_BLANK -> absorbing(content, in, () -> firstOf(nonBlankLine(in), blankLine(in)));
        };
    }

    private static Parser<Excerpt> nonBlankLine(Containers in) {
        return firstOf(in.line(NON_BLANK_LINE), Continuation.lazyLine(in));
    }

    /** Lines that go on with the content anyway need no absorbing, so it starts at the first that would not. */
    private static Parser<List<Excerpt>> absorbing(Content content, Containers in, Supplier<Parser<Excerpt>> line) {
        Parser<?> wouldEnd =
                firstOf(Underlines.below(in), Tables.delimiterRowUnder(content, in), not(Continuation.line(in)));
        return supposing(wouldEnd)
                .next(ending -> given(read(openTitle(in.readings()), content.text())))
                .next(style -> ABSORB.is(linesThroughCloser(style, line.get()), nearMiss(REST_OF_LINE)));
    }

    /** A definition whose title has opened and has not closed when the content ends. */
    static final Parser<Titles.Style> UNFINISHED = sequence(
                    Definitions.LABEL_AND_COLON, Destinations.DESTINATION, Spacing.REQUIRED, Titles.OPENER)
            .next(style -> sequence(style.text(), END).retn(style));

    private static Parser<Titles.Style> openTitle(Readings readings) {
        return Definitions.afterWholeOnes(UNFINISHED, readings);
    }

    private static Parser<List<Excerpt>> linesThroughCloser(Titles.Style style, Parser<Excerpt> line) {
        Parser<Excerpt> inner = where(line, text -> fits(sequence(style.text(), END), text));
        Parser<Excerpt> last = where(line, text -> fits(sequence(style.text(), style.closer(), BLANK_REST), text));
        return both(inner.many(), last.times(1));
    }

    private static final Rule ABSORB_BLANK = rule("definition.title.absorb-blank", "4.7", """
            Under `definition-title=absorb-blank`, so is a blank line that has the containers' prefixes. It gives an
            empty line.""");

    private static Parser<Excerpt> blankLine(Containers in) {
        return ABSORB_BLANK.is(
                in.line(sequence(BLANK_REST.peek(), TEXT_LINE)),
                nearMiss(sequence(in.prefixAsFarAsItGoes(), REST_OF_LINE)));
    }
}
