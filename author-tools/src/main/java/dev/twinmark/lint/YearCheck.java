package dev.twinmark.lint;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds years that became the number of a list item. */
record YearCheck(Parse parse, Findings findings) {
    private static final Pattern NUMBER = Pattern.compile("[0-9]++");
    private static final int FIRST_YEAR = 1000;
    private static final int LAST_YEAR = 2999;

    void run() {
        parse.document().all(Block.class).forEach(parent -> check(parent.children()));
    }

    /** An item of a numbered list, and whether a paragraph or a heading comes between it and the one before. */
    private record Numbered(ListBlock list, int index, int number, boolean afterText) {}

    /** Code between two items ends the list for a parser and not for a reader, so sibling lists are read as one. */
    private void check(List<? extends Node> siblings) {
        List<Numbered> items = new ArrayList<>();
        boolean afterText = true;
        for (Node block : siblings) {
            afterText |= block instanceof Paragraph || block instanceof Heading;
            if (block instanceof ListBlock list && list.ordered()) {
                for (int i = 0; i < list.children().size(); i++) {
                    int number = Integer.parseInt(
                            parse.source().of(numberOf(list.children().get(i))));
                    items.add(new Numbered(list, i, number, afterText));
                    afterText = false;
                }
            }
        }
        for (int i = 0; i < items.size(); i++) {
            if (FIRST_YEAR <= items.get(i).number() && items.get(i).number() <= LAST_YEAR) {
                judge(items.get(i), items.subList(Math.max(0, i - 1), Math.min(items.size(), i + 2)));
            }
        }
    }

    /** A number is left alone if it counts on from, or up to, its neighbour's, or is the same: that is a list. */
    private void judge(Numbered item, List<Numbered> neighbourhood) {
        boolean alone = true;
        for (int i = 1; i < neighbourhood.size(); i++) {
            Numbered later = neighbourhood.get(i);
            boolean inSequence = follows(neighbourhood.get(i - 1).number(), later.number());
            if (inSequence && !later.afterText()) {
                return;
            }
            alone &= later.afterText()
                    && later.number() != neighbourhood.get(i - 1).number() + 1;
        }
        report(item.list(), item.index(), item.number(), alone);
    }

    private static boolean follows(int earlier, int later) {
        return later == earlier + 1 || later == earlier;
    }

    private Span numberOf(ListItem item) {
        Matcher digits = NUMBER.matcher(parse.source().text());
        return digits.find(item.span().start())
                ? new Span(digits.start(), digits.end())
                : item.span().atStart();
    }

    private void report(ListBlock list, int index, int year, boolean alone) {
        ListItem item = list.children().get(index);
        int start = item.span().start();
        Optional<Advice> asText = parse.edits()
                .escape(start)
                .flatMap(escape -> parse.trials()
                        .advise(
                                "To keep it as text, write " + parse.edits().shown(escape) + ".",
                                List.of(escape),
                                trial -> trial.find(Paragraph.class, start).isPresent()));
        String message = index == 0
                ? "the year " + year + " started a numbered list"
                : "the year " + year + " became a list item, shown with the number " + (list.start() + index);
        boolean oneParagraph = item.children().isEmpty()
                || (item.children().size() == 1 && item.children().get(0) instanceof Paragraph);
        findings.add(
                Code.YEAR_LIST,
                new Span(start, numberOf(item).end() + 1),
                parse.source().restOfLine(start),
                message,
                Ways.evident(asText).evidentOnlyIf(alone && oneParagraph));
    }
}
