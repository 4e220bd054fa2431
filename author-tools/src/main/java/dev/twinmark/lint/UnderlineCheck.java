package dev.twinmark.lint;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Trees;
import dev.twinmark.explain.internal.UnderlinedText;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.Table;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds setext headings that were probably not meant, or not meant to hold so much. */
record UnderlineCheck(Parse parse, Findings findings) {
    private static final int SHORTEST_BREAK = 3;
    private static final int LONGEST_TITLE = 60;
    private static final int SHORTEST_SENTENCE = 16;

    void run() {
        List<UnderlinedText> headings = UnderlinedText.in(parse);
        List<UnderlinedText> shortTitles =
                headings.stream().filter(this::isTitleWithShortUnderline).toList();
        boolean shortByHabit = shortTitles.size() > 1 && shortTitles.stream().anyMatch(this::headsText);
        for (UnderlinedText heading : headings) {
            if (isShort(heading)) {
                boolean plainlyMeant = (shortByHabit && isTitleWithShortUnderline(heading))
                        || parse.source().of(heading.underline()).equals("==");
                if (isProse(heading) || !plainlyMeant) {
                    strayUnderline(heading);
                }
            } else if (looks().isDashes(heading.underline())) {
                if (looksLikeBreak(heading) && !isTable(heading)) {
                    swallowedBreak(heading);
                }
            } else if (heading.lines() > 1
                    && looks().endsClause(lineBeforeLast(heading))
                    && !looks().endsClause(heading.text())) {
                swallowedParagraph(heading);
            }
        }
    }

    private Looks looks() {
        return new Looks(parse.source());
    }

    private boolean isShort(UnderlinedText heading) {
        int length = looks().width(heading.underline());
        return length < SHORTEST_BREAK
                && (heading.lines() > 1
                        || length
                                < parse.source().of(heading.text()).codePoints().count());
    }

    /** In a list item, after a colon or before a space, a lone {@code -} is an item that was left empty, however often. */
    private boolean isTitleWithShortUnderline(UnderlinedText heading) {
        return isShort(heading)
                && !isProse(heading)
                && !looks().endsClause(heading.text())
                && parse.source().at(heading.underline().end()) != ' '
                && parse.around(heading.span()).stream().noneMatch(ListItem.class::isInstance);
    }

    private boolean headsText(UnderlinedText heading) {
        int next = Trees.lastStartingBy(parse.leaves(), heading.text().start()) + 1;
        return next < parse.leaves().size() && !(parse.leaves().get(next) instanceof Heading);
    }

    private boolean isProse(UnderlinedText heading) {
        return heading.lines() > 1
                || looks().endsSentence(heading.text())
                || looks().width(heading.text()) > LONGEST_TITLE;
    }

    private boolean looksLikeBreak(UnderlinedText heading) {
        int width = looks().width(heading.text());
        return heading.lines() > 1
                || (looks().endsSentence(heading.text())
                        && width >= SHORTEST_SENTENCE
                        && looks().width(heading.underline()) < width / 2);
    }

    /** Someone who writes a table writes for a parser that has them, and there the dashes below it are a break. */
    private boolean isTable(UnderlinedText heading) {
        return parse.trials()
                .under(Extension.TABLE.id(), heading.span())
                .flatMap(trial -> trial.find(Table.class, heading.text().end() - 1))
                .isPresent();
    }

    private Span lineBeforeLast(UnderlinedText heading) {
        return parse.source()
                .trimmed(
                        parse.source().line(parse.source().lineOf(heading.text().end()) - 1));
    }

    private void strayUnderline(UnderlinedText heading) {
        String message = "this short " + parse.source().of(heading.underline()) + " turned " + above(heading)
                + " into a heading";
        add(
                Code.STRAY_UNDERLINE,
                heading,
                message,
                Optional.empty(),
                Stream.of(
                        heading.withoutUnderline(),
                        heading.underlineAsText(),
                        heading.lines() == 1 ? heading.longerUnderline() : Optional.empty()));
    }

    /** Headings do not end in a full stop, so under lines that do, the dashes can only have been meant as a break. */
    private void swallowedBreak(UnderlinedText heading) {
        boolean evident = heading.lines() > 1
                && looks().endsSentence(heading.text())
                && !looks().fits(heading.underline(), heading.lastLine());
        Optional<Advice> asBreak = heading.paragraphAndBreak();
        String message = "these dashes are no thematic break: they turned " + above(heading) + " into a heading";
        add(
                Code.SWALLOWED_BREAK,
                heading,
                message,
                evident ? asBreak : Optional.empty(),
                Stream.of(asBreak, heading.headingOfLastLine()));
    }

    private void swallowedParagraph(UnderlinedText heading) {
        String message = "this underline turned " + above(heading) + " into a heading, not just the last line";
        add(Code.SWALLOWED_PARAGRAPH, heading, message, Optional.empty(), Stream.of(heading.headingOfLastLine()));
    }

    private static String above(UnderlinedText heading) {
        return heading.lines() == 1 ? "the paragraph above" : "the paragraph of " + heading.lines() + " lines above";
    }

    private void add(
            Code code,
            UnderlinedText heading,
            String message,
            Optional<Advice> evident,
            Stream<Optional<Advice>> advice) {
        findings.add(
                code,
                heading.underline(),
                heading.span(),
                message,
                new Ways(evident, advice.flatMap(Optional::stream).toList()));
    }
}
