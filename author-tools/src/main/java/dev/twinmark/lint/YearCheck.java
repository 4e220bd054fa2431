package dev.twinmark.lint;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Span;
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
        parse.document().all(ListBlock.class).filter(ListBlock::ordered).forEach(this::check);
    }

    /** A number is left alone if it counts on from, or up to, its neighbour's, or is the same: that is a list. */
    private void check(ListBlock list) {
        List<ListItem> items = list.children();
        int[] numbers = items.stream()
                .mapToInt(item -> Integer.parseInt(parse.source().of(numberOf(item))))
                .toArray();
        for (int i = 0; i < numbers.length; i++) {
            boolean inSequence = (i > 0 && follows(numbers[i - 1], numbers[i]))
                    || (i + 1 < numbers.length && follows(numbers[i], numbers[i + 1]));
            if (FIRST_YEAR <= numbers[i] && numbers[i] <= LAST_YEAR && !inSequence) {
                report(list, i, numbers[i]);
            }
        }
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

    private void report(ListBlock list, int index, int year) {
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
        boolean evident = list.children().size() == 1 && oneParagraph;
        findings.add(
                Code.YEAR_LIST,
                new Span(start, numberOf(item).end() + 1),
                parse.source().restOfLine(start),
                message,
                evident ? asText : Optional.empty(),
                asText.stream().toList());
    }
}
