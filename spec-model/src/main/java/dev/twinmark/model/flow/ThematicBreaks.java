package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.UP_TO_THREE_COLUMNS;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Block.ThematicBreak;
import org.jparsec.Parser;

/** Thematic breaks. */
public final class ThematicBreaks {
    private ThematicBreaks() {}

    private static final Rule BREAK = rule("thematic-break", "4.1", """
            Three or more of the same `-`, `_` or `*`, indented by at most three columns, with nothing else on the
            line but spaces and tabs.""");

    private static final Parser<Draft> LINE = BREAK.is(
            sequence(UP_TO_THREE_COLUMNS, excerpt(firstOf(threeOrMore("-"), threeOrMore("_"), threeOrMore("*"))))
                    .followedBy(BLANK_REST)
                    .map(markers -> Draft.of(new ThematicBreak(markers.span(), BREAK.id(), markers.charAt(0)))),
            nearMiss(sequence(ANY_COLUMNS, one(among("-_*"))).skipAtLeast(2)));

    private static Parser<?> threeOrMore(String marker) {
        return sequence(literal(marker), sequence(ANY_COLUMNS, literal(marker)).skipAtLeast(2));
    }

    static final BlockKind<Draft> KIND = BlockKind.ofOneLine(BREAK, LINE);
}
