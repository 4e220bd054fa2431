package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.given;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.always;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Readings;
import dev.twinmark.model.string.Destinations;
import dev.twinmark.model.string.Labels;
import dev.twinmark.model.string.Spacing;
import dev.twinmark.model.string.Titles;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.LinkKind;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;

/** What follows the {@code ]} of a link or an image, and where that points. */
public final class LinkTargets {
    private LinkTargets() {}

    record Target(Rule rule, LinkKind kind, String label, String destination, String title) {
        Inline link(Span span, List<Inline> children) {
            return new Link(span, rule.id(), kind, label, destination, title, children);
        }

        Inline image(Span span, List<Inline> children) {
            return new Image(span, Brackets.IMAGE.id(), kind, label, destination, title, children);
        }
    }

    static Parser<Target> target(Bracketed text, TextLayer layer) {
        return firstOf(inline(layer.options().readings()), full(layer), collapsed(text, layer), shortcut(text, layer));
    }

    static final Rule INLINE = rule("link.inline", "6.3", """
            Directly after the text, in parentheses: nothing, or a destination, or a destination, spacing and a
            title. Spacing may surround them. This form is tried first.""");

    static final Parser<?> OPENING = sequence(literal("("), Spacing.OPTIONAL);

    private static final Parser<?> CLOSING = sequence(Spacing.OPTIONAL, literal(")"));

    private static Parser<Target> inline(Readings readings) {
        Parser<String> title =
                sequence(Spacing.REQUIRED, Titles.title(readings)).optional("");
        Parser<Target> inside =
                sequence(Destinations.DESTINATION, title, LinkTargets::written).optional(written("", ""));
        return INLINE.is(inside.between(OPENING, CLOSING), nearMiss(sequence(Spacing.SPACES, OPENING)));
    }

    private static Target written(String destination, String title) {
        return new Target(INLINE, LinkKind.INLINE, "", destination, title);
    }

    static final Rule FULL = rule("link.full", "6.3", "Directly after the text, a label that has a definition.");

    private static Parser<Target> full(TextLayer layer) {
        return FULL.is(
                defined(Labels.LABEL, FULL, LinkKind.FULL, layer), nearMiss(sequence(Spacing.OPTIONAL, Labels.LABEL)));
    }

    private static Parser<Target> defined(Parser<Excerpt> label, Rule rule, LinkKind kind, TextLayer layer) {
        return label.next(name -> given(layer.definitionOf(name)
                .map(found -> new Target(rule, kind, name.toString(), found.destination(), found.title()))));
    }

    static final Rule COLLAPSED = rule("link.collapsed", "6.3", """
            Directly after the text, `[]`. The text is then a label that has a definition.""");

    private static Parser<Target> collapsed(Bracketed text, TextLayer layer) {
        Parser<Excerpt> label = literal("[]").next(brackets -> given(text.asLabel()));
        return COLLAPSED.is(defined(label, COLLAPSED, LinkKind.COLLAPSED, layer), nearMiss(EMPTY_BRACKETS));
    }

    private static final Parser<?> EMPTY_BRACKETS = sequence(literal("["), Spacing.OPTIONAL, literal("]"));

    static final Rule SHORTCUT = rule("link.shortcut", "6.3", """
            The text is a label that has a definition, and neither `[]` nor a label follows it, be that label
            defined or not.""");

    private static Parser<Target> shortcut(Bracketed text, TextLayer layer) {
        Parser<Excerpt> label = not(firstOf(literal("[]"), Labels.LABEL)).next(nothing -> given(text.asLabel()));
        return SHORTCUT.is(defined(label, SHORTCUT, LinkKind.SHORTCUT, layer), nearMiss(always()));
    }
}
