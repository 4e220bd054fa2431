package dev.twinmark.model.reasons;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.Definitions;
import dev.twinmark.model.commonmark.Escapes;
import dev.twinmark.model.commonmark.LinkParts;
import dev.twinmark.model.commonmark.Links;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.commonmark.SetextHeadings;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Part;
import dev.twinmark.model.grammar.Value;
import java.util.List;

/** Rules that no parse calls. The reasons suppose them, to learn what else stands at a place. */
final class Questions {
    private Questions() {}

    static final Chapter CHAPTER = new Chapter("", "Questions");

    private static final Expr END = sequence(LINE_END, not(ANY));

    static final Ref PREFIXES = ask("prefixes(c)").is(c -> some(c));

    static final Ref UNDERLINED =
            ask("underlined(c)").is(c -> sequence(INDENT, not(SPACE), REST, EOL, all(c), SetextHeadings.UNDERLINE));

    static final Ref ENDS_IN_TITLE = ask("ends-in-title(c)")
            .is(c -> sequence(
                    Definitions.FRONT.of(c),
                    LinkParts.SPACING.of(Paragraphs.WRAP.of(c)),
                    firstOf(unclosed("\"", "\"", c), unclosed("'", "'", c), unclosed("(", "()", c))));

    static final Ref ENDS_BEFORE_DESTINATION = ask("ends-before-destination(c)")
            .is(c -> sequence(many(SPACE), LinkParts.LABEL.of(Paragraphs.WRAP.of(c)), literal(":"), END));

    static final Ref ENDS_IN_LABEL = ask("ends-in-label(c)").is(c -> sequence(many(SPACE), unclosed("[", "[]", c)));

    private static final Ref ANY_WRAP =
            ask("any-wrap(c)").is(c -> sequence(keep(LINE_END), some(c), ahead(ANY), many(SPACE)));

    /** The definition as it would be if no line could end it. */
    static final Ref UNCUT = ask("uncut(c)")
            .is(c -> with(
                    Paragraphs.WRAP, ANY_WRAP, Definitions.FRONT.of(c), firstOf(Definitions.TITLE.of(c), LINE_END)));

    static final Ref LABEL = ask("label").is(() -> LinkParts.LABEL.of(keep(EOL)));

    /** Why an inline link failed: the first of these that follows the {@code ]}. */
    record Flaw(Ref question, String rule, String reason) {}

    private static final Expr SPACING = LinkParts.SPACING.of(EOL);
    private static final Expr OPENING = sequence(literal("("), optional(SPACING));
    private static final Expr DESTINATION = sequence(OPENING, LinkParts.DESTINATION);

    static final List<Flaw> FLAWS = List.of(
            flaw(Links.INLINE, "no ) follows the title", DESTINATION, SPACING, LinkParts.TITLE.of(EOL)),
            flaw(LinkParts.TITLE, "the title is not closed", DESTINATION, SPACING, among("\"'(")),
            flaw(
                    LinkParts.PARENTHESES,
                    "a ( in the destination is not closed, or is nested too deeply",
                    DESTINATION,
                    literal("(")),
            flaw(
                    Links.INLINE,
                    "the destination ends at a space, and neither a title nor ) comes next",
                    DESTINATION,
                    SPACING,
                    ANY),
            flaw(Links.INLINE, "no ) follows the destination", DESTINATION),
            flaw(LinkParts.ANGLED, "no > closes the destination on its line", OPENING, literal("<")),
            flaw(Links.INLINE, "neither a destination nor ) follows the (", OPENING),
            flaw(
                    Links.INLINE,
                    "spacing comes between the ] and the (",
                    SPACING,
                    DESTINATION,
                    between(0, 999, except(")")),
                    literal(")")));

    private static Flaw flaw(Ref rule, String reason, Part... follows) {
        return new Flaw(ask(reason.replaceAll("[(), ]", "-")).is(() -> sequence(follows)), rule.id(), reason);
    }

    private static Expr unclosed(String opener, String stops, Value c) {
        return sequence(
                literal(opener), many(firstOf(Paragraphs.WRAP.of(c), Escapes.BACKSLASH, except(stops + "\n"))), END);
    }

    /** The sign keeps its id apart from all that a proposal can write. */
    private static Chapter.Head ask(String signature) {
        return CHAPTER.helper("?" + signature, "");
    }
}
