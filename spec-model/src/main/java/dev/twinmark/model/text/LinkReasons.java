package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.through;
import static org.jparsec.Parsers.always;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.string.Destinations;
import dev.twinmark.model.string.Labels;
import dev.twinmark.model.string.Spacing;
import dev.twinmark.model.string.Titles;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Decision.NoLink;
import java.util.List;
import org.jparsec.Parser;

/** Why brackets made no link, for a traced parse. The rules for targets are run again, a part at a time. */
record LinkReasons(Bracketed text, TextLayer layer) {
    /** Reads what follows the {@code ]}. */
    static Parser<List<Decision>> noLink(Bracketed text, TextLayer layer) {
        return new LinkReasons(text, layer).first().map(List::of);
    }

    private Parser<Decision> first() {
        Parser<?> destination = sequence(LinkTargets.OPENING, Destinations.DESTINATION);
        Parser<?> title = sequence(
                destination, Spacing.REQUIRED, Titles.title(layer.options().readings()));
        Parser<?> tail = sequence(destination, through(ANY, literal(")")));
        return firstOf(
                because(
                        LinkTargets.target(text, layer),
                        Brackets.NO_LINKS_IN_LINKS,
                        "they hold a link, and a link cannot hold another"),
                because(title, LinkTargets.INLINE, "no ) follows the title"),
                because(
                        sequence(destination, Spacing.REQUIRED, Titles.OPENER),
                        Titles.TITLE,
                        "the title is not closed"),
                because(
                        sequence(destination, literal("(")),
                        Destinations.PARENTHESES,
                        "a ( in the destination is not closed, or is nested too deeply"),
                because(
                        sequence(destination, Spacing.REQUIRED, not(END)),
                        LinkTargets.INLINE,
                        "the destination ends at a space, and neither a title nor ) comes next"),
                because(destination, LinkTargets.INLINE, "no ) follows the destination"),
                because(
                        sequence(LinkTargets.OPENING, literal("<")),
                        Destinations.ANGLED_RULE,
                        "no > closes the destination on its line"),
                because(LinkTargets.OPENING, LinkTargets.INLINE, "neither a destination nor ) follows the ("),
                because(sequence(Spacing.REQUIRED, tail), LinkTargets.INLINE, "spacing comes between the ] and the ("),
                Labels.LABEL.map(this::undefinedAfterText),
                literal("[]").map(brackets -> undefinedText(LinkTargets.COLLAPSED)),
                always().map(nothing -> undefinedText(LinkTargets.SHORTCUT)));
    }

    private Parser<Decision> because(Parser<?> next, Rule rule, String reason) {
        return next.retn(decision(rule, reason));
    }

    private Decision undefinedAfterText(Excerpt label) {
        return text.asLabel().flatMap(layer::definitionOf).isPresent()
                ? decision(
                        LinkTargets.SHORTCUT,
                        "the label [" + label + "] follows, so that is looked up instead, and it has no definition")
                : undefined(LinkTargets.FULL, label);
    }

    private Decision undefinedText(Rule rule) {
        return text.asLabel()
                .map(label -> undefined(rule, label))
                .orElse(
                        decision(
                                Labels.BRACKETS,
                                "no destination follows, and text that is blank, holds a bracket or has over 999 characters is no label"));
    }

    private Decision undefined(Rule rule, Excerpt label) {
        return decision(rule, "no definition has the label [" + label + "]");
    }

    private Decision decision(Rule rule, String reason) {
        return new NoLink(text.span(), rule.id(), reason);
    }
}
