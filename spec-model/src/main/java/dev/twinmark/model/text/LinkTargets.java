package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.given;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.read;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.always;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Limits;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Readings;
import dev.twinmark.model.string.Destinations;
import dev.twinmark.model.string.Labels;
import dev.twinmark.model.string.Spacing;
import dev.twinmark.model.string.Titles;
import dev.twinmark.model.tree.Inline.LinkKind;
import java.util.List;
import java.util.Optional;
import org.jparsec.Parser;

/** What follows the {@code ]} of a link or an image, and where that points. */
public final class LinkTargets {
    private LinkTargets() {}

    record Target(Rule rule, LinkKind kind, String label, String destination, String title) {}

    static Parser<Target> target(Brackets.Bracketed text, TextLayer layer) {
        return firstOf(inline(layer.options().readings()), full(layer), collapsed(text, layer), shortcut(text, layer));
    }

    static final Rule INLINE = rule("link.inline", "6.3", """
            Directly after the text, in parentheses: nothing, or a destination, or a destination, spacing and a
            title. Spacing may surround them. This form is tried first.""");

    private static Parser<Target> inline(Readings readings) {
        Parser<Target> inside = sequence(
                Destinations.DESTINATION,
                sequence(Spacing.REQUIRED, Titles.title(readings)).optional(""),
                (destination, title) -> new Target(INLINE, LinkKind.INLINE, "", destination, title));
        return INLINE.is(
                inside.optional(NOWHERE).between(OPENING, CLOSING), nearMiss(sequence(Spacing.SPACES, literal("("))));
    }

    private static final Target NOWHERE = new Target(INLINE, LinkKind.INLINE, "", "", "");
    private static final Parser<?> OPENING = sequence(literal("("), Spacing.OPTIONAL);
    private static final Parser<?> CLOSING = sequence(Spacing.OPTIONAL, literal(")"));

    static final Rule FULL = rule("link.full", "6.3", "Directly after the text, a label that has a definition.");

    private static Parser<Target> full(TextLayer layer) {
        return FULL.is(
                Labels.LABEL.next(label -> defined(FULL, LinkKind.FULL, label, layer)),
                nearMiss(sequence(Spacing.OPTIONAL, Labels.LABEL)));
    }

    private static Parser<Target> defined(Rule rule, LinkKind kind, Excerpt label, TextLayer layer) {
        return given(Labels.lookUp(label, layer.definitions())).map(definition -> {
            Limits.spend((long) definition.destination().length()
                    + definition.title().length());
            return new Target(rule, kind, label.toString(), definition.destination(), definition.title());
        });
    }

    static final Rule COLLAPSED = rule(
            "link.collapsed", "6.3", "Directly after the text, `[]`. The text is then a label that has a definition.");

    private static Parser<Target> collapsed(Brackets.Bracketed text, TextLayer layer) {
        return COLLAPSED.is(
                literal("[]")
                        .next(nothing -> given(asLabel(text)))
                        .next(label -> defined(COLLAPSED, LinkKind.COLLAPSED, label, layer)),
                nearMiss(sequence(literal("["), Spacing.OPTIONAL, literal("]"))));
    }

    static Optional<Excerpt> asLabel(Brackets.Bracketed text) {
        return read(
                Labels.LABEL.followedBy(END),
                Excerpt.join(List.of(text.opener().last(1), text.written(), text.closer())));
    }

    static final Rule SHORTCUT = rule("link.shortcut", "6.3", """
            The text is a label that has a definition, and neither `[]` nor a label follows it, be that label
            defined or not.""");

    private static Parser<Target> shortcut(Brackets.Bracketed text, TextLayer layer) {
        return SHORTCUT.is(
                not(firstOf(literal("[]"), Labels.LABEL))
                        .next(nothing -> given(asLabel(text)))
                        .next(label -> defined(SHORTCUT, LinkKind.SHORTCUT, label, layer)),
                nearMiss(always()));
    }
}
