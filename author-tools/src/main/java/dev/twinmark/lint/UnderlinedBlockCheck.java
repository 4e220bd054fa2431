package dev.twinmark.lint;

import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Rules;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.UnderlinedLine;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HeadingStyle;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds underlined lines that became a list item or a block quote. */
record UnderlinedBlockCheck(Parse parse, Findings findings, boolean hasAtxHeading) {
    private static final Pattern YEAR = Pattern.compile("[12][0-9]{3}\\.");

    /** How sure it is that the author meant a heading, and not the end of a list or a quote and then a thematic break. */
    private enum Meant {
        UNLIKELY,
        PERHAPS,
        EVIDENTLY
    }

    UnderlinedBlockCheck(Parse parse, Findings findings) {
        this(
                parse,
                findings,
                parse.leaves().stream()
                        .anyMatch(leaf -> leaf instanceof Heading heading && heading.style() == HeadingStyle.ATX));
    }

    void run() {
        for (UnderlinedLine line : UnderlinedLine.in(parse)) {
            Meant meant = meant(line);
            if (meant != Meant.UNLIKELY) {
                String message = "this underlined line became " + Words.a(Words.construct(line.winner()))
                        + ", not a heading, and its underline became " + line.fateOfUnderline();
                findings.add(
                        Code.UNDERLINED_BLOCK,
                        line.text(),
                        line.text().through(line.underline()),
                        message,
                        new Ways(meant == Meant.EVIDENTLY ? line.escaped() : Optional.empty(), line.waysToHeading()));
            }
        }
    }

    private Meant meant(UnderlinedLine line) {
        Looks looks = new Looks(parse.source());
        boolean container = line.winner().equals(Rules.LIST) || line.winner().equals(Rules.QUOTE);
        if (!container
                || looks.width(line.underline()) < 2
                || !(parse.leafAt(line.text().end() - 1) instanceof Paragraph)) {
            return Meant.UNLIKELY;
        }
        boolean numbered =
                Character.isDigit(parse.source().text().charAt(line.text().start()));
        Meant atMost = numbered ? Meant.EVIDENTLY : Meant.PERHAPS; // Nobody means a bullet or a > as a heading's text.
        if (!looks.isDashes(line.underline())) {
            return atMost;
        }
        boolean fits = looks.fits(line.underline(), line.text());
        if (isLaterItem(line)) {
            if (!numbered || !followsBlankLine(line) || looks.isUsualBreak(line.underline())) {
                return Meant.UNLIKELY;
            }
            return fits ? Meant.EVIDENTLY : unlessSentence(line, Meant.PERHAPS);
        }
        if (followsText(line)) {
            return numbered && !looks.isUsualBreak(line.underline())
                    ? unlessSentence(line, Meant.PERHAPS)
                    : Meant.UNLIKELY;
        }
        if (fits || (!looks.endsSentence(line.text()) && (startsWithYear(line) || isRoughUnderline(line)))) {
            return atMost;
        }
        // Dashes that were not drawn to the text's length may as well be a break after a list of one step.
        return numbered ? Meant.PERHAPS : unlessSentence(line, Meant.PERHAPS);
    }

    private boolean startsWithYear(UnderlinedLine line) {
        return parse.source().lookingAt(YEAR, line.text()).isPresent();
    }

    /** Whether the dashes are of about the text's length, in a document that writes no heading with {@code #}. */
    private boolean isRoughUnderline(UnderlinedLine line) {
        Looks looks = new Looks(parse.source());
        int dashes = looks.width(line.underline());
        int text = looks.width(line.text());
        return !looks.isUsualBreak(line.underline()) && text < 2 * dashes && dashes < 2 * text && !hasAtxHeading;
    }

    private Meant unlessSentence(UnderlinedLine line, Meant meant) {
        return new Looks(parse.source()).endsSentence(line.text()) ? Meant.UNLIKELY : meant;
    }

    private boolean isLaterItem(UnderlinedLine line) {
        Node parent =
                parse.innermost(new Span(line.text().start() - 1, line.text().end()));
        return parent instanceof ListBlock;
    }

    private boolean followsBlankLine(UnderlinedLine line) {
        return parse.source().isBlank(parse.source().lineOf(line.text().start()) - 1);
    }

    /** Whether the line above is paragraph text that this line, without its marker, would go on with. */
    private boolean followsText(UnderlinedLine line) {
        Source source = parse.source();
        int number = source.lineOf(line.text().start());
        return number > 1
                && !followsBlankLine(line)
                && line.text().start() <= source.afterPrefixes(number)
                && parse.leafAt(source.trimmed(source.line(number - 1)).end() - 1) instanceof Paragraph;
    }
}
