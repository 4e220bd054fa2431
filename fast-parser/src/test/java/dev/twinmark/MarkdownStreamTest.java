package dev.twinmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.LimitExceededException.Limit;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownStreamTest {
    private static final Markdown ALL = everything().build();

    private static Markdown.Builder everything() {
        return Markdown.builder().extensions(Extension.values());
    }

    /** The text so far is shown as the finished document on the right, however it was cut. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            **bol => **bol**
            **bold* => **bold**
            §a **b *c § => a **b *c***
            a ** => a
            _a_ __b⏎c⏎ => _a_ __b⏎c__
            > - ~~a => > - ~~a~~
            §# *a§ => §# *a*§
            §# *a⏎§ => §# \\*a§
            *a⏎⏎b => \\*a⏎⏎b
            snake_case and 2 * 3, ~5 or C++ x => snake_case and 2 * 3, ~5 or C++ x
            **a `b *c => **a `b *c`**
            a ``b` => a `b`
            a $x^2 => a $x^2$
            a $$x => a $$x$$
            > $$⏎> x⏎> =⏎> y => > $$⏎> x⏎> =⏎> y⏎> $$
            a ==b ++c => a ==b ++c++==
            a \\(x^2 => a \\(x^2\\)
            a \\[x\\ => a \\[x\\]
            a⏎\\[⏎x⏎-⏎y => a⏎\\[⏎x⏎-⏎y⏎\\]
            - a⏎  $$⏎  x$ => - a⏎  $$⏎  x⏎  $$
            a [[Pa => a Pa
            a [[Page|te => a te
            a [[Page] => a Page
            a [[Page]] => a [[Page]]
            a⏎::: war => a
            ::: a⏎*b⏎:: => ::: a⏎*b*
            +++⏎a = 1 => §§
            $5 or $6 => $5 or $6
            a \\ => a
            a \\*b => a \\*b
            a &am => a
            a [*b => a *b*
            a [b] => a b
            a [b] c => a [b] c
            a [b]( => a b
            a [b](http://exam => a b
            a [b](/c "d e => a b
            a [b][c => a b
            a ![b](c.p => a b
            a [![b](c)](d => a ![b](c)
            [b]: /u⏎⏎a [b](c => [b]: /u⏎⏎a [b]
            a [^1 => a
            a http://exam => a http\\://exam
            §a http://example.com § => a http://example.com
            a <http://exam => a
            Steps:⏎- => Steps:
            Steps:⏎- a => Steps:⏎- a
            Steps:⏎1 => Steps:
            a⏎== => a
            a⏎⏎## => a
            a⏎⏎> [!NO => a
            §- [x§ => §§
            a⏎```ja => a
            ```⏎a⏎`` => ```⏎a
            ```⏎a⏎- => ```⏎a⏎-
            a⏎⏎| b | c |⏎|--|- => a
            | a |⏎|-|⏎| **b => | a |⏎|-|⏎| **b**
            [a]⏎⏎b⏎⏎[a]: /u => [a]⏎⏎b
            [a]⏎⏎b⏎⏎[a]: /u⏎ => [a](/u)⏎⏎b
            [a]⏎⏎b⏎⏎[a]: /u⏎"t"⏎ => [a](/u "t")⏎⏎b
            [a]: /u⏎⏎b⏎⏎c⏎⏎[A] d => b⏎⏎c⏎⏎[A](/u) d
            ---⏎a: b⏎⏎c: d => §§
            a⏎⏎---⏎b⏎---⏎c => a⏎⏎---⏎b⏎---⏎c
            """)
    void anUnfinishedTextIsShownAsWhatItWillBe(String soFar, String as) {
        String text = soFar.replace('⏎', '\n');
        for (int size : new int[] {1, 3, text.length()}) {
            assertEquals(ALL.toHtml(as.replace('⏎', '\n')), preview(ALL, text, size), "in pieces of " + size);
        }
    }

    @Test
    void onlySyntaxThatIsOnIsCompleted() {
        String text = "| a ~~b $c ==d \\(e +";
        assertEquals(Markdown.commonMark().toHtml(text), preview(Markdown.commonMark(), text, 1));
    }

    @Test
    void allowedHtmlIsNotShownUpToTheMiddleOfATag() {
        Markdown unsafe = Markdown.builder().unsafe().build();
        assertEquals("<div>\n", preview(unsafe, "<div><img alt=\"a\nb", 1));
        assertEquals("<div>\n", preview(unsafe, "<div><!-- a > b", 1));
        assertEquals("<p>a</p>\n", preview(unsafe, "a <b class=c", 1));
    }

    @Test
    void headingsAndFootnotesAreNumberedAcrossBlocks() {
        Markdown markdown = everything().headingIds(true).build();
        String text = "# a\n\nb[^y]\n\n# a\n\n[^x]: c\n\n[^y]: d\n\ne[^x][^y]\n\n# a\n\nf[^y] g";
        String whole = markdown.toHtml(text);
        assertEquals(whole.substring(0, whole.indexOf("<section")), preview(markdown, text, 1));
    }

    @Test
    void aLoneParagraphIsUnwrappedUntilAnotherBlockComes() {
        Markdown markdown = Markdown.builder().unwrapParagraph(true).build();
        assertEquals("a", preview(markdown, "a", 1));
        assertEquals("<p>a</p>\n<p>b c</p>\n", preview(markdown, "a\n\nb c", 1));
    }

    @Test
    void noUpdateSplitsALineEndingOrASurrogatePair() {
        MarkdownStream stream = ALL.stream();
        assertEquals(new MarkdownStream.Update(0, "<p>a</p>\n"), stream.append("a\r"));
        assertEquals(new MarkdownStream.Update(9, ""), stream.append("\n\uD83D"));
        assertEquals(new MarkdownStream.Update(4, "\n\uD83D\uDE00</p>\n"), stream.append("\uDE00"));
        assertEquals(new MarkdownStream.Update(12, ""), stream.finish());
        assertThrows(IllegalStateException.class, () -> stream.append("a"));
        assertThrows(IllegalStateException.class, stream::finish);
    }

    private record Shape(String start, IntFunction<String> unit) {}

    private static final List<Shape> LONG = List.of(
            new Shape("", i -> "Paragraph @ " + i + "\n\n"),
            new Shape("", i -> "word @ *and* " + i + " "),
            new Shape("> **", i -> "line @ " + i + "\n> "),
            new Shape("", i -> "重要@的话" + i + "。"),
            new Shape("@\n```\n", i -> "code(" + i + ");\n"),
            new Shape("- @\n  ```\n  ", i -> "code(" + i + ");"),
            new Shape("", i -> i + ". item @\n"),
            new Shape("- a\n- b\n- c\n\n", i -> "- item @ " + i + "\n  - inner\n"),
            new Shape("", i -> "> quoted @ " + i + "\n>\n"),
            new Shape("::: a\n", i -> "inside @ " + i + "\n\n"),
            new Shape("@\n$$\n", i -> "x_{" + i + "} +\n"),
            new Shape("| a | b |\n|-|-|\n", i -> "| @ | " + i + " |\n"),
            new Shape("", i -> "[d" + i + "]: /" + i + "\n\n@ [d" + i + "] a\n\n"),
            new Shape("> @\n>\n", i -> "> [d" + i + "]: /" + i + "\n"));

    /** Work is counted in what a hook is shown and in what is sent. Neither may grow with the text before a piece. */
    @Test
    void longBlocksCostTheSameForEachPieceAndStayUpToDate() {
        for (Shape shape : LONG) {
            long[] seen = {0};
            Markdown counting = everything()
                    .inlineSyntax('@', (text, at) -> {
                        seen[0]++;
                        return null;
                    })
                    .build();
            MarkdownStream stream = counting.stream();
            StringBuilder text = new StringBuilder(shape.start());
            StringBuilder shown = new StringBuilder();
            stream.append(shape.start()).applyTo(shown);
            long sent = 0;
            int units = 500;
            for (int i = 0; i < units; i++) {
                String unit = shape.unit().apply(i);
                text.append(unit);
                for (String piece : List.of(unit.substring(0, 4), unit.substring(4))) {
                    MarkdownStream.Update update = stream.append(piece);
                    update.applyTo(shown);
                    sent += update.html().length();
                }
            }
            String name = shape.start() + shape.unit().apply(0);
            assertEquals(preview(ALL, text.toString(), text.length()), shown.toString(), name);
            assertTrue(seen[0] < 200L * units, name + " was parsed " + seen[0]);
            assertTrue(sent < 200L * units, name + " sent " + sent);
        }
    }

    @Test
    void manyLateDefinitionsDoNotSendEverythingEachTime() {
        MarkdownStream stream = ALL.stream();
        int length = 0;
        long sent = 0;
        for (int i = 0; i < 2_000; i++) {
            String line = i < 1_000 ? "a [d" + i + "] b\n\n" : "[d" + (i - 1_000) + "]: /u\n";
            length += line.length();
            sent += stream.append(line).html().length();
        }
        assertTrue(sent < 10L * length, "sent " + sent);
    }

    @Test
    void theLimitsAreForTheWholeStream() {
        assertRefused(Limit.INPUT, Markdown.builder().maxInput(100), "é\n\n".repeat(30));
        assertRefused(Limit.NESTING, Markdown.builder().maxNesting(3), "a\n\nb\n\n>>>> c\n");
        assertRefused(Limit.EXPANSION, Markdown.builder().maxExpansion(100), "[a]: /0123456789" + "\n\n[a]".repeat(40));
    }

    @Test
    void whatOnlyAnUnfinishedLinePassesIsNoReasonToRefuse() {
        Markdown shallow = Markdown.builder().maxNesting(1).build();
        assertEquals("<p><code>***a*** b</code></p>\n", preview(shallow, "`***a*** b`", 1));
    }

    private static void assertRefused(Limit limit, Markdown.Builder options, String text) {
        Markdown markdown = options.build();
        MarkdownStream stream = markdown.stream();
        LimitExceededException refusal = assertThrows(
                LimitExceededException.class, () -> text.chars().forEach(c -> stream.append(String.valueOf((char) c))));
        assertEquals(limit, refusal.limit());
        assertEquals(
                assertThrows(LimitExceededException.class, () -> markdown.toHtml(text))
                        .line(),
                refusal.line());
        assertSame(refusal, assertThrows(LimitExceededException.class, stream::finish));
    }

    private static String preview(Markdown markdown, String text, int size) {
        MarkdownStream stream = markdown.stream();
        StringBuilder shown = new StringBuilder();
        for (int at = 0; at < text.length(); at += size) {
            stream.append(text.substring(at, Math.min(text.length(), at + size)))
                    .applyTo(shown);
        }
        return shown.toString();
    }
}
