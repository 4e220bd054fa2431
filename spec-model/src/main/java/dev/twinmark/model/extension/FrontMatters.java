package dev.twinmark.model.extension;

import static dev.twinmark.model.flow.Lines.ANY_COLUMNS;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.flow.Lines.literalOf;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.onlyIf;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block.FrontMatter;
import java.util.List;
import org.jparsec.Parser;

/** Metadata at the top of a document. */
public final class FrontMatters {
    private FrontMatters() {}

    private static final Rule FRONT_MATTER = rule("front-matter", "front-matter", """
            If the first line is `---` and a later one is `---` or `...`, neither of them indented, the lines
            between are front matter. This comes before every other rule.""");

    private static final Parser<Excerpt> OPENING = excerpt(literal("---")).followedBy(BLANK_REST);

    private static final Parser<Excerpt> CLOSING =
            excerpt(firstOf(literal("---"), literal("..."))).followedBy(BLANK_REST);

    private static final Parser<Draft> BLOCK = FRONT_MATTER.is(
            sequence(OPENING, sequence(not(CLOSING), REST_OF_LINE).many(), CLOSING, FrontMatters::draft),
            nearMiss(sequence(ANY_COLUMNS, literal("--"))));

    private static Draft draft(Excerpt opening, List<Excerpt> lines, Excerpt closing) {
        return Draft.of(new FrontMatter(opening.span().through(closing.span()), FRONT_MATTER.id(), literalOf(lines)));
    }

    public static Parser<List<Draft>> optional(Options options) {
        return onlyIf(options.has(Extension.FRONT_MATTER), BLOCK).times(0, 1);
    }
}
