package dev.twinmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The entry points and the builder. */
class MarkdownTest {
    /** One of every construct, for tests that are not about any of them. */
    static final String EVERYTHING = """
            ---
            title: x
            ---
            # One *two* `three`

            Four **five** ~~six~~ <b> $x$ [^n] [a] ![b](/b "t") www.e.f <http://c.d>\\
            é 中 𝄞 &amp;
            end

            > [!NOTE]
            > - [x] done
            > - ```java
            >   code
            >   ```

            > 3) a
            >
            > 4) b

            | a | b |
            |:--|--:|
            | c |

            ***
                indented

            <div>

            $$
            y
            $$

            [a]: /a 'title'
            [^n]: Note
            """;

    static Markdown.Builder everyExtension() {
        return Markdown.builder().extensions(Extension.values());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyEntryPointGivesTheSameHtml(boolean throughTheTree) throws IOException {
        Markdown markdown = everyExtension().headingIds(throughTheTree).build();
        String expected = markdown.toHtml(markdown.parse(EVERYTHING));
        StringBuilder appended = new StringBuilder("before");
        markdown.toHtml(EVERYTHING, appended);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        markdown.toHtml(EVERYTHING.getBytes(UTF_8), written);

        assertEquals(throughTheTree, expected.contains("<h1 id=\"one-two-three\">"));
        assertEquals(expected, markdown.toHtml(EVERYTHING));
        assertEquals(expected, new String(markdown.toHtml(EVERYTHING.getBytes(UTF_8)), UTF_8));
        assertEquals("before" + expected, appended.toString());
        assertEquals(expected, written.toString(UTF_8));
    }

    @Test
    void manyThreadsGetWhatOneThreadGets() throws Exception {
        int threads = 8;
        List<Markdown> instances = List.of(
                Markdown.gfm(),
                everyExtension().sourcePositions(true).headingIds(true).build());
        List<String> inputs = IntStream.range(0, 40)
                .mapToObj(i -> EVERYTHING.substring(7 * i).repeat(1 + i % 3))
                .toList();
        Document shared = Markdown.gfm().parse(EVERYTHING);
        CyclicBarrier start = new CyclicBarrier(threads);
        Callable<List<String>> work = () -> {
            start.await();
            return results(instances, inputs, shared);
        };

        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<List<String>>> concurrent = pool.invokeAll(Collections.nCopies(threads, work));
            List<String> alone = results(instances, inputs, Markdown.gfm().parse(EVERYTHING));
            for (Future<List<String>> result : concurrent) {
                assertEquals(alone, result.get());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static List<String> results(List<Markdown> instances, List<String> inputs, Document shared) {
        List<String> results = new ArrayList<>();
        for (Markdown markdown : instances) {
            results.add(markdown.toJson(shared));
            for (String input : inputs) {
                Document tree = markdown.parse(input);
                results.add(markdown.toHtml(input));
                results.add(new String(markdown.toHtml(input.getBytes(UTF_8)), UTF_8));
                results.add(markdown.toXml(tree) + markdown.toText(tree) + markdown.toCommonMark(tree));
            }
        }
        return results;
    }

    /** Renders once in a fresh JVM. */
    static final class FirstCall {
        private FirstCall() {}

        public static void main(String[] args) {
            System.out.print(Markdown.commonMark().toHtml("# a\n\n- *b* [c](http://d)\n"));
        }
    }

    @Test
    void theFirstCallLoadsNeitherTheTreeNorALambda() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-verbose:class", "-cp", System.getProperty("java.class.path"), FirstCall.class.getName())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertEquals(0, process.waitFor(), log);
        assertTrue(log.contains("dev.twinmark.Markdown source"), log);
        assertFalse(log.contains("dev.twinmark.Node source"));
        assertEquals(
                List.of(),
                log.lines()
                        .filter(line -> line.contains("twinmark") && line.contains("$$Lambda"))
                        .toList());
    }

    @Test
    void aBuiltInstanceIgnoresLaterChangesToItsBuilder() {
        Markdown.Builder builder = Markdown.builder();
        Markdown first = builder.build();
        builder.gfm().disable(Construct.EMPHASIS).urlRewriter((url, node) -> "/other");

        assertEquals("<p>~~a~~ <em>b</em> <a href=\"/d\">c</a></p>\n", first.toHtml("~~a~~ *b* [c](/d)"));
        assertEquals(
                "<p><del>a</del> *b* <a href=\"/other\">c</a></p>\n",
                builder.build().toHtml("~~a~~ *b* [c](/d)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            setext-lines=last          | a⏎b⏎---                | <p>a</p>⏎<h2>b</h2>⏎
            setext-precedence=numbered | 1. a⏎--                | <h2>1. a</h2>⏎
            underline-min=3            | a⏎==                   | <p>a⏎==</p>⏎
            break-interrupts=no        | a⏎***                  | <p>a⏎***</p>⏎
            definition-title=absorb    | [a]: b "⏎# c"⏎⏎[a]     | <p><a href="b" title="⏎# c">a</a></p>⏎
            title-backslash=dropped    | [a](b "c\\⏎d")         | <p><a href="b" title="c⏎d">a</a></p>⏎
            """)
    void aReadingIsSetByItsName(String setting, String input, String html) {
        assertEquals(
                html.replace('⏎', '\n'),
                Markdown.builder().reading(setting).build().toHtml(input.replace('⏎', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            setext-lines=some   | paragraph, single, last
            setext=last         | setext-lines, setext-precedence
            setext-lines        | NAME=VALUE
            underline-min=0     | at least 1
            underline-min=two   | positive number
            break-interrupts=on | yes, no
            """)
    void aWrongReadingSaysWhatIsValid(String setting, String advice) {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> Markdown.builder().reading(setting))
                .getMessage();
        assertTrue(message.contains(advice), message);
    }

    @Test
    void extensionsAreFoundByName() {
        assertEquals(Extension.FRONT_MATTER, Extension.named("front-matter"));
        String message = assertThrows(IllegalArgumentException.class, () -> Extension.named("tables"))
                .getMessage();
        assertTrue(message.contains("table, strikethrough"), message);
    }

    @Test
    void theAllowListCanBeReplaced() {
        Markdown markdown = Markdown.builder().allowedSchemes("App").build();
        assertEquals(
                "<p><a href=\"aPP:x\">a</a> <a href=\"\">b</a> <a href=\"/c:d\">c</a></p>\n",
                markdown.toHtml("[a](aPP:x) [b](https://x) [c](/c:d)"));
        assertThrows(IllegalArgumentException.class, () -> Markdown.builder().allowedSchemes("https:"));
    }

    @Test
    void aRefusalNamesTheLimitItsValueTheLineAndTheRemedy() {
        Markdown markdown = Markdown.builder().maxNesting(2).build();
        LimitExceededException refusal =
                assertThrows(LimitExceededException.class, () -> markdown.toHtml("a\n\n> > > b"));

        assertEquals(LimitExceededException.Limit.NESTING, refusal.limit());
        assertEquals(2, refusal.value());
        assertEquals(3, refusal.line());
        assertEquals(
                "The nesting limit of 2 levels is exceeded at line 3; raise it with Markdown.Builder.maxNesting",
                refusal.getMessage());
    }
}
