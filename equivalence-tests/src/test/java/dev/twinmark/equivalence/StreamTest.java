package dev.twinmark.equivalence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.twinmark.Extension;
import dev.twinmark.FrontMatter;
import dev.twinmark.LimitExceededException;
import dev.twinmark.Markdown;
import dev.twinmark.MarkdownStream;
import dev.twinmark.equivalence.generate.Samples;
import dev.twinmark.equivalence.shrink.Shrinker;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The laws of {@link MarkdownStream}. A long run: {@code -Dtwinmark.streams=200000 -Dtwinmark.seed=2}. */
class StreamTest {
    private static final int STREAMS = Integer.getInteger("twinmark.streams", 300);
    private static final long SEED = Long.getLong("twinmark.seed", 1);

    private static final Set<String> VOID = Set.of("br", "hr", "img", "input");
    private static final Pattern TOKEN = Pattern.compile(
            "[^<>&\"\\p{Cs}]++|&(?:amp|lt|gt|quot);|<(/?)([a-z0-9]++)(?: [a-z-]++(?:=\"[^<>\"]*+\")?)*+(?: /)?>");

    @Test
    void everyStepIsWellFormedAndSafeAndTheLastIsExact() {
        for (int i = 0; i < STREAMS; i++) {
            long choices = SEED * 1_000_003 + i * 7_919L;
            Sample sample = Samples.inTurn(i % 3 == 0 ? i : 2).generate(SEED, i);
            // One in ten is repeated within a container, until the stream has to shorten it.
            check(i % 10 == 0 ? lengthened(sample, new Random(choices)) : sample, each -> fault(each, choices));
        }
    }

    /** {@code finish} renders everything anew, so this is the law that holds the steps before it to the same text. */
    @Test
    void finishedBlocksAreShownAsTheyWillStay() {
        for (int i = 0; i < STREAMS; i++) {
            long choices = SEED * 1_000_003 + i * 7_919L;
            check(Samples.EXTENSIONS.generate(SEED, i), each -> lateChange(each, choices));
        }
    }

    @Test
    void theLawNoticesHtmlThatIsNotWellFormed() {
        assertEquals("", malformation("<p>a<br />&amp;</p>"));
        for (String html : List.of("<p>", "</p>", "<p><em></p></em>", "<p", "&am", "<a href=\"></a>", "\uD83D")) {
            assertNotEquals("", malformation(html), html);
        }
    }

    private static void check(Sample sample, Function<Sample, String> law) {
        if (!law.apply(sample).isEmpty()) {
            Sample shrunk = Shrinker.shrinkSample(
                    sample, each -> !law.apply(each).isEmpty(), Instant.now().plusSeconds(10));
            assertEquals("", law.apply(shrunk), shrunk.toString());
        }
    }

    private static Sample lengthened(Sample sample, Random random) {
        String unit = sample.markdown();
        String text = unit.repeat(1 + 1_500 / (1 + unit.length()));
        return sample.with(List.of(text, "> " + text.replace("\n", "\n> "), "- " + text.replace("\n", "\n  "))
                .get(random.nextInt(3)));
    }

    private static Markdown.Builder builder(Dialect dialect) {
        Markdown.Builder builder = Markdown.builder();
        dialect.readings().forEach(builder::reading);
        for (Syntax syntax : dialect.syntax()) {
            builder = syntax == Syntax.SMART ? builder.smart(true) : builder.extensions(Extension.named(syntax.id()));
        }
        return builder;
    }

    private static String fault(Sample sample, long choices) {
        Random random = new Random(choices);
        Markdown.Builder builder = builder(sample.dialect())
                .headingIds(random.nextBoolean())
                .headingIdPrefix(random.nextBoolean() ? "" : "doc-")
                .sourcePositions(random.nextInt(4) == 0)
                .unwrapParagraph(random.nextInt(4) == 0);
        if (random.nextInt(10) == 0) {
            builder.maxNesting(1 + random.nextInt(4)).maxExpansion(random.nextInt(100));
        }
        Markdown markdown = builder.build();
        String text = sample.markdown();
        MarkdownStream stream = markdown.stream();
        StringBuilder shown = new StringBuilder();
        int at = 0;
        try {
            while (at < text.length()) {
                int from = at;
                at = pieceEnd(text, from, random);
                stream.append(text.substring(from, at)).applyTo(shown);
                String html = shown.toString();
                String fault = malformation(html);
                if (!fault.isEmpty() || (html.contains("=\"") && !isSafe(html))) {
                    return "after " + at + " characters: " + fault + " in " + html;
                }
            }
            stream.finish().applyTo(shown);
        } catch (LimitExceededException e) {
            boolean earned = isRefused(markdown, text.substring(0, at))
                    || isRefused(markdown, text.substring(0, at).replaceFirst("[^\r\n]*\\z", ""));
            return earned ? "" : e.toString();
        }
        return markdown.toHtml(text).contentEquals(shown) ? "" : "finished as " + shown;
    }

    private static String lateChange(Sample sample, long choices) {
        Random random = new Random(choices);
        Markdown markdown = builder(sample.dialect()).headingIds(true).build();
        String text = sample.markdown() + "\n\n# End\n\n# End\n";
        if (markdown.parse(text).descendants(FrontMatter.class).isEmpty()) {
            text = "\n" + text; // What may still become front matter waits.
        }
        MarkdownStream stream = markdown.stream();
        StringBuilder shown = new StringBuilder();
        for (int at = 0, end; at < text.length(); at = end) {
            end = pieceEnd(text, at, random);
            stream.append(text.substring(at, end)).applyTo(shown);
        }
        String expected = markdown.toHtml(text).replaceFirst("(?s)<section class=\"footnotes\".*", "");
        return expected.contentEquals(shown) ? "" : "shown as " + shown + " and not " + expected;
    }

    private static int pieceEnd(String text, int from, Random random) {
        int most = Math.max(text.length() / 40, random.nextInt(10) == 0 ? 40 : 4);
        return Math.min(text.length(), from + random.nextInt(most + 1));
    }

    private static boolean isSafe(String html) {
        return SafeOutputTest.dangers(html).isEmpty();
    }

    private static boolean isRefused(Markdown markdown, String text) {
        try {
            markdown.toHtml(text);
            return false;
        } catch (LimitExceededException e) {
            return true;
        }
    }

    /** Stricter than a browser: every tag is whole and closed in its turn, and text has nothing unescaped. */
    private static String malformation(String html) {
        Deque<String> open = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(html);
        for (int at = 0; at < html.length(); at = token.end()) {
            if (!token.region(at, html.length()).lookingAt()) {
                return "no token at " + at;
            }
            String name = token.group(2);
            if (name != null && token.group(1).isEmpty() && !VOID.contains(name)) {
                open.push(name);
            } else if (name != null && !token.group(1).isEmpty() && !name.equals(open.poll())) {
                return "stray end tag at " + at;
            }
        }
        return open.isEmpty() ? "" : "unclosed " + open;
    }
}
