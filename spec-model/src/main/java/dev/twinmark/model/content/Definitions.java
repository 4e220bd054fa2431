package dev.twinmark.model.content;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Combinators.REMAINDER;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.readAll;
import static dev.twinmark.model.kit.Combinators.upTo;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.through;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Readings;
import dev.twinmark.model.string.Destinations;
import dev.twinmark.model.string.Labels;
import dev.twinmark.model.string.Spacing;
import dev.twinmark.model.string.Titles;
import dev.twinmark.model.tree.Block.Definition;
import java.util.List;
import org.jparsec.Parser;

/** Link reference definitions. */
public final class Definitions {
    private Definitions() {}

    /** Content with its definitions cut off. The lines that are left may be none. */
    record Cut(List<Draft> definitions, Excerpt rest) {}

    private record Target(String label, String destination, String title) {}

    private static final Parser<?> LINE_END = sequence(Spacing.SPACES, literal("\n"));

    private static final Rule TITLE = rule("definition.title", "4.7", """
            A definition's title is set off from the destination by spacing and has nothing after it on its line. It
            may span any lines of the content, but no more. If a title on a line of its own fails, the definition
            ends before it.""");

    private static Parser<String> title(Readings readings) {
        return TITLE.is(
                sequence(Spacing.REQUIRED, Titles.title(readings)).followedBy(LINE_END.peek()),
                nearMiss(sequence(Spacing.OPTIONAL, Titles.OPENER)));
    }

    public static final Rule DEFINITION = rule("definition", "4.7", """
            A label, a colon, a destination and perhaps a title, with nothing after them on the line. A line ending
            may come before the destination and before the title.""");

    static final Parser<Excerpt> LABEL_AND_COLON =
            Labels.LABEL.followedBy(literal(":")).followedBy(Spacing.OPTIONAL);

    static Parser<Draft> definition(Readings readings) {
        Parser<Target> target = LABEL_AND_COLON.next(label -> sequence(
                Destinations.DESTINATION,
                title(readings).optional(""),
                (destination, title) -> new Target(label.toString(), destination, title)));
        return DEFINITION.is(
                located(target, Definitions::draft).followedBy(LINE_END),
                nearMiss(sequence(literal("["), through(ANY, literal("]:")))));
    }

    /** The start of a definition that is not finished, after any number that are. */
    static <T> Parser<T> afterWholeOnes(Parser<T> unfinished, Readings readings) {
        return sequence(upTo(unfinished, definition(readings)), unfinished);
    }

    private static Draft draft(Excerpt written, Target target) {
        return Draft.of(
                new Definition(written.span(), DEFINITION.id(), target.label(), target.destination(), target.title()));
    }

    private static final Rule FRONT = rule("definition.position", "4.7", """
            Definitions are cut from the front of content that has ended. So whatever ends content ends a
            definition, and no definition can follow paragraph text.""");

    static Cut cut(Excerpt content, Readings readings) {
        Parser<?> later = through(ANY, sequence(literal("\n"), LABEL_AND_COLON));
        Parser<List<Draft>> definitions = FRONT.is(definition(readings).many1(), nearMiss(later));
        return readAll(sequence(definitions.optional(List.of()), REMAINDER, Cut::new), content);
    }
}
