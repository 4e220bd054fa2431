package dev.twinmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing recurses: a tree 100,000 deep is handled on a stack of 256 KB. */
class DepthTest {
    private static final int DEPTH = 100_000;
    private static final Markdown MARKDOWN = Markdown.builder()
            .maxNesting(Integer.MAX_VALUE)
            .renderer(BlockQuote.class, (quote, out) -> out.standard())
            .build();

    @ParameterizedTest
    @CsvSource({"'> ', '', <blockquote>", "'- ', '', <li>", "'**', '**', <strong>", "'![', '](u)', "})
    void everyOperationCopesWithADeepTree(String open, String close, String tag) throws Exception {
        String source = open.repeat(DEPTH) + "x" + close.repeat(DEPTH) + "\n";
        FutureTask<Void> task = new FutureTask<>(() -> check(source, tag), null);
        new Thread(null, task, "small stack", 256 * 1024).start();
        task.get();
    }

    private static void check(String source, String tag) {
        Document tree = MARKDOWN.parse(source);
        Document changed = tree.transform(node -> node instanceof Text text ? text.withLiteral("z") : node);

        assertEquals(MARKDOWN.parse(source.replace('x', 'z')), changed);
        assertEquals(MARKDOWN.parse(source).hashCode(), tree.hashCode());
        assertTrue(tree.descendants(Node.class).size() > DEPTH);
        assertTrue(tree.toString().contains("\"x\"" + ")".repeat(DEPTH)));
        assertEquals(tag == null ? 1 : DEPTH + 1, MARKDOWN.toHtml(tree).split(tag == null ? "<em>" : tag).length);
        assertTrue(MARKDOWN.toXml(tree).endsWith("</document>\n"));
        assertTrue(MARKDOWN.toJson(tree).contains("\"x\""));
        assertTrue(MARKDOWN.toText(tree).endsWith("x\n"));
        assertEquals(source, MARKDOWN.toCommonMark(tree));
        assertEquals(List.of(), MARKDOWN.outline(tree));
    }

    @Test
    void prefixesThatWouldBeQuadraticAreRefused() {
        Document tree = MARKDOWN.parse("first\n\n" + "- ".repeat(10_000) + "lazy\n".repeat(10_000));

        LimitExceededException refusal = assertThrows(LimitExceededException.class, () -> MARKDOWN.toCommonMark(tree));
        assertEquals(LimitExceededException.Limit.EXPANSION, refusal.limit());
        assertEquals(3, refusal.line());
        assertThrows(LimitExceededException.class, () -> MARKDOWN.toText(tree));
    }
}
