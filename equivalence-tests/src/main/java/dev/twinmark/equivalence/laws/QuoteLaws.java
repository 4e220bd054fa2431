package dev.twinmark.equivalence.laws;

import dev.twinmark.equivalence.compare.Parser;
import dev.twinmark.equivalence.compare.Shape;
import java.util.List;
import java.util.function.IntPredicate;

/** Section 5.1, which says how to make a block quote and not how to recognise one. */
final class QuoteLaws {
    private QuoteLaws() {}

    private static final List<String> MARKERS = List.of("> ", ">", " > ", " >", "  > ", "  >", "   > ", "   >");

    /** One marker for all the lines, or each marker in turn. */
    private static final int MARKINGS = MARKERS.size() * 2;

    static final List<Law> ALL = List.of(
            Law.generated(
                    "quote.basic",
                    "Any block quote marker before each line wraps the blocks in a block quote.",
                    List.of("5.1 rule 1", "5.1 block quote marker"),
                    MARKINGS,
                    (parser, markdown, variant) -> {
                        Lines lines = Lines.withoutTabs(markdown);
                        return quotes(parser, lines, lines.edit((number, line) -> marked(number, line, variant)));
                    }),
            Law.generated(
                    "quote.tabs",
                    "A block quote marker that is four columns wide leaves tabs their meaning.",
                    List.of("5.1 rule 1", "2.2"),
                    1,
                    (parser, markdown, variant) -> {
                        Lines lines = Lines.of(markdown);
                        return quotes(parser, lines, lines.edit((number, line) -> "  > " + line));
                    }),
            Law.generated(
                    "quote.laziness",
                    "Paragraph continuation text may lose its block quote marker.",
                    List.of("5.1 rule 2", "5.1 paragraph continuation text"),
                    MARKINGS * 2,
                    QuoteLaws::laziness),
            Law.generated(
                    "quote.consecutiveness",
                    "Two block quotes in a row have a blank line between them.",
                    List.of("5.1 rule 3"),
                    1,
                    (parser, markdown, variant) -> consecutiveness(parser, markdown)));

    private static String marked(int number, String line, int variant) {
        String marker = MARKERS.get((variant + (variant / MARKERS.size() % 2) * number) % MARKERS.size());
        return marker + (marker.endsWith(">") && line.startsWith(" ") ? " " : "") + line;
    }

    /** Every line that may be lazy is, or every second one. */
    private static Trial laziness(Parser parser, String markdown, int variant) {
        Lines lines = Lines.withoutTabs(markdown);
        IntPredicate continues = lines.continuationText(parser);
        Lines lazy = lines.edit((number, line) ->
                continues.test(number) && (variant < MARKINGS || number % 2 == 1) && Lines.mayBeLazy(parser, line)
                        ? line
                        : marked(number, line, variant));
        return lazy.equals(lines.edit((number, line) -> marked(number, line, variant)))
                ? Trial.EXEMPT
                : quotes(parser, lines, lazy);
    }

    private static Trial quotes(Parser parser, Lines lines, Lines quoted) {
        List<Shape> blocks = lines.blocks(parser);
        List<Shape> actual = quoted.blocks(parser);
        return !Lines.canBeContained(blocks) || Lines.kinds(actual).equals(List.of("Alert"))
                ? Trial.EXEMPT
                : Trial.sameBlocks(
                        quoted.text(), lines.text(), List.of(new Shape("BlockQuote", List.of(), 0, 0, blocks)), actual);
    }

    private static Trial consecutiveness(Parser parser, String markdown) {
        Trial trial = Trial.EXEMPT;
        for (Shape parent : parser.tree(markdown).walk().toList()) {
            Shape previous = parent;
            for (Shape child : parent.children()) {
                if (child.kind().equals("BlockQuote")) {
                    boolean inARow = previous.kind().equals("BlockQuote")
                            && previous.end() <= child.start()
                            && Lines.ENDING
                                            .matcher(markdown.substring(previous.end(), child.start()))
                                            .results()
                                            .count()
                                    < 2;
                    trial = trial.and(
                            inARow
                                    ? Trial.broken(
                                            markdown,
                                            markdown,
                                            "one block quote",
                                            Trial.outline(List.of(previous, child)))
                                    : Trial.HOLDS);
                }
                previous = child;
            }
        }
        return trial;
    }
}
