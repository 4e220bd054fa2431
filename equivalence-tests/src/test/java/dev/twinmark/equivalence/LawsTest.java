package dev.twinmark.equivalence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.RawHtml;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Shape;
import dev.twinmark.equivalence.compare.Twin;
import dev.twinmark.equivalence.generate.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/**
 * What must hold of each parser by itself, in any dialect. Each assumption is a side condition of its law. Container
 * prefixes are four columns wide here, so that tabs keep their stops and need no condition.
 */
@PropertyDefaults(tries = 1_500, edgeCases = EdgeCasesMode.NONE)
class LawsTest {
    private static final String BOM = "\uFEFF";
    private static final Pattern LINE_ENDING = Pattern.compile("\r\n|\r|\n");
    private static final Pattern START_OF_LATER_LINE = Pattern.compile("(?<=\n|\r(?!\n))(?!\\z)");
    private static final Pattern UNINDENTED_TEXT = Pattern.compile(" {0,3}[^ \t].*", Pattern.DOTALL);
    private static final Pattern OPENS_TITLE = Pattern.compile(" *\\[.+]:.+[ \t][\"'(]", Pattern.DOTALL);
    private static final Output WITH_POSITIONS = new Output(RawHtml.ALLOW, false, SoftBreakMode.NEWLINE, true);

    /** Where a heading is put: what comes before it, and the prefix of its lines. */
    enum Place {
        TOP("", ""),
        AFTER_TEXT("a\n\n", ""),
        IN_QUOTE("", "  > "),
        IN_ITEM("1.  a\n\n", "    "),
        IN_QUOTE_IN_ITEM("1.  a\n\n", "      > ");

        final String before;
        final String prefix;

        Place(String before, String prefix) {
            this.before = before;
            this.prefix = prefix;
        }
    }

    @Property(seed = "11")
    void quotingEveryLineWrapsTheTreeInABlockQuote(@ForAll("samples") Sample any) {
        Sample sample = without(any, Syntax.FRONT_MATTER, Syntax.ALERTS);
        Assume.that(!sample.markdown().isEmpty() && !sample.markdown().startsWith(BOM));
        Sample quoted = sample.with(prefixed("  > ", "  > ", sample.markdown()));
        for (Twin twin : Twin.values()) {
            Shape quote = onlyChild(twin.tree(quoted).withoutSpans(), "BlockQuote");
            assertEquals(twin.tree(sample).withoutSpans().children(), quote.children(), twin.name());
        }
    }

    @Property(seed = "12")
    void aMarkerAndIndentationWrapTheTreeInAListItem(@ForAll("samples") Sample any) {
        Sample sample = without(any, Syntax.FRONT_MATTER, Syntax.TASKLIST);
        Assume.that(sample.markdown().matches("(?s)[^ \t\r\n\uFEFF].*"));
        Sample listed = sample.with(prefixed("1.  ", "    ", sample.markdown()));
        for (Twin twin : Twin.values()) {
            Shape item = onlyChild(onlyChild(twin.tree(listed).withoutSpans(), "ListBlock"), "ListItem");
            assertEquals(twin.tree(sample).withoutSpans().children(), item.children(), twin.name());
        }
    }

    @Property(seed = "13", tries = 700)
    void theKindOfLineEndingMakesNoDifference(@ForAll("samples") Sample sample) {
        for (Twin twin : Twin.values()) {
            Shape tree = twin.tree(sample).withoutSpans();
            String html = twin.html(sample, WITH_POSITIONS);
            for (String ending : List.of("\n", "\r", "\r\n")) {
                Sample changed =
                        sample.with(LINE_ENDING.matcher(sample.markdown()).replaceAll(ending));
                assertEquals(tree, twin.tree(changed).withoutSpans(), twin + " on " + changed);
                assertEquals(html, twin.html(changed, WITH_POSITIONS), twin + " on " + changed);
            }
        }
    }

    @Property(seed = "14")
    void theLastLineNeedsNoLineEnding(@ForAll("samples") Sample any) {
        Sample sample = any.with(any.markdown().replaceFirst("[\r\n]+\\z", ""));
        for (Twin twin : Twin.values()) {
            assertEquals(
                    twin.tree(sample.with(sample.markdown() + "\n")).children(),
                    twin.tree(sample).children(),
                    twin.name());
        }
    }

    @Property(seed = "15")
    void aSpanLiesInsideItsParentsAndAfterItsSiblings(@ForAll("samples") Sample sample) {
        for (Twin twin : Twin.values()) {
            Shape document = twin.tree(sample);
            assertEquals(List.of(0, sample.markdown().length()), List.of(document.start(), document.end()));
            document.walk().forEach(parent -> {
                int reached = parent.start();
                for (Shape child : parent.children()) {
                    assertTrue(reached <= child.start(), () -> twin + " gave\n" + parent);
                    reached = child.end();
                }
                assertTrue(reached <= parent.end(), () -> twin + " gave\n" + parent);
            });
        }
    }

    @Property(seed = "16")
    void anUnderlinedLineOfTextIsTheSameHeadingAsItsHashForm(
            @ForAll("samples") Sample any, @ForAll Place place, @ForAll boolean firstLevel) {
        Sample sample = without(any, Syntax.FRONT_MATTER);
        List<Shape> alone =
                Twin.MODEL.tree(sample.with("\n" + firstLine(sample))).children();
        Assume.that(alone.size() == 1 && alone.get(0).kind().equals("Paragraph"));
        Assume.that(!(sample.dialect().readings().containsKey("definition-title")
                && OPENS_TITLE.matcher(firstLine(sample)).lookingAt()));
        assertSameHeading(sample, place, firstLevel, 1);
    }

    @Property(seed = "17")
    void underPrecedenceAnyEveryUnderlinedLineIsTheSameHeadingAsItsHashForm(
            @ForAll("samples") Sample any, @ForAll Place place, @ForAll boolean firstLevel) {
        List<String> words =
                new ArrayList<>(without(any, Syntax.FRONT_MATTER).dialect().words());
        words.add("setext-precedence=any");
        Assume.that(UNINDENTED_TEXT.matcher(firstLine(any)).matches());
        assertSameHeading(new Sample(any.markdown(), Dialect.of(words)), place, firstLevel, 2);
    }

    /** The hash form is closed, so that a line that itself ends in {@code #} is no exception. */
    private static void assertSameHeading(Sample sample, Place place, boolean firstLevel, int shortestUnderline) {
        String line = firstLine(sample);
        int length = Math.max(
                shortestUnderline, Integer.parseInt(sample.dialect().readings().getOrDefault("underline-min", "1")));
        String start = place.before + place.prefix;
        String rest = "\n\n" + sample.markdown().substring(sample.markdown().indexOf(line) + line.length());
        Sample underlined =
                sample.with(start + line + "\n" + place.prefix + (firstLevel ? "=" : "-").repeat(length) + rest);
        Sample hashed = sample.with(start + (firstLevel ? "# " : "## ") + line + " #" + rest);
        for (Twin twin : Twin.values()) {
            assertEquals(
                    twin.html(hashed, Output.UNSAFE), twin.html(underlined, Output.UNSAFE), twin + " on " + underlined);
        }
    }

    @Provide
    Arbitrary<Sample> samples() {
        return Arbitraries.oneOf(
                Stream.of(Samples.values()).map(Samples::arbitrary).toList());
    }

    private static String firstLine(Sample sample) {
        return LINE_ENDING.split(sample.markdown(), 2)[0].replaceFirst("^" + BOM + "+", "");
    }

    private static Sample without(Sample sample, Syntax... extensions) {
        Dialect dialect = sample.dialect();
        for (Syntax extension : extensions) {
            dialect = dialect.without(extension.id());
        }
        return new Sample(sample.markdown(), dialect);
    }

    private static String prefixed(String first, String later, String markdown) {
        return first + START_OF_LATER_LINE.matcher(markdown).replaceAll(later);
    }

    private static Shape onlyChild(Shape parent, String kind) {
        assertEquals(List.of(kind), parent.children().stream().map(Shape::kind).toList(), parent::toString);
        return parent.children().get(0);
    }
}
