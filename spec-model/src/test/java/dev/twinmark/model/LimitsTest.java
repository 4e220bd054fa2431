package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.twinmark.model.engine.Limits;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.write.HtmlOptions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class LimitsTest {
    private static final Model MODEL = Model.of(Options.GFM.withExtension("footnotes"));

    @TestFactory
    Stream<DynamicTest> nestsToTheLimitOnAnOrdinaryThreadAndRefusesOneMore() {
        Map<String, Function<Integer, String>> documents = Map.of(
                "quotes", depth -> "> ".repeat(depth) + "a\nlazy\n\n",
                "items", depth -> "- ".repeat(depth) + "a\nlazy\n\n",
                "footnotes", depth -> "[^a]: ".repeat(depth) + "a",
                "images", depth -> "![".repeat(depth) + "a" + "](/u)".repeat(depth),
                "emphasis", depth -> "**".repeat(depth) + "a" + "**".repeat(depth));
        return documents.entrySet().stream()
                .map(document -> dynamicTest(document.getKey(), () -> {
                    FutureTask<Document> parse = new FutureTask<>(
                            () -> MODEL.trace(document.getValue().apply(Limits.NESTING))
                                    .document());
                    new Thread(parse).start();
                    assertTrue(depthOf(parse.get()) > Limits.NESTING);
                    assertRefused(
                            ModelLimitException.Limit.NESTING,
                            document.getValue().apply(Limits.NESTING + 1));
                }));
    }

    @Test
    void readsTwoMebibytes() {
        String paragraph = "Some *words*, `code` and [a link](/u). " + "Lengthy ".repeat(20) + "\n\n";
        int count = (2 << 20) / paragraph.length() + 1;
        assertEquals(count, MODEL.parse(paragraph.repeat(count)).all(Link.class).count());
    }

    @Test
    void tracesLongParagraphsOfOrdinaryText() {
        for (String line :
                List.of("12:00 [INFO] job & finished [ok]", "[0m left open, a* b_ `c` <d (e", "x[i] = y[j] (z")) {
            assertEquals(
                    1,
                    MODEL.trace((line + "\n").repeat(3_000))
                            .document()
                            .children()
                            .size(),
                    line);
        }
    }

    @Test
    void refusesBracketsWithoutEnd() {
        assertRefused(ModelLimitException.Limit.NESTING, "[".repeat(Limits.CALLS));
    }

    @Test
    void refusesADocumentThatIsTooLarge() {
        assertRefused(ModelLimitException.Limit.SIZE, "a".repeat(Limits.SIZE + 1));
    }

    @Test
    void refusesQuadraticWorkAndNamesTheLine() {
        String message = assertRefused(ModelLimitException.Limit.WORK, "fine\n\n" + "a <!-- ".repeat(20_000));
        assertTrue(message.contains("line 3"), message);
    }

    @Test
    void refusesOutputThatReferencesOrPaddingWouldBlowUp() {
        assertRefused(ModelLimitException.Limit.WORK, "[k]: /" + "u".repeat(20_000) + "\n\n" + "[k] ".repeat(5_000));
        assertRefused(
                ModelLimitException.Limit.WORK,
                "a|".repeat(1_500) + "\n" + "-|".repeat(1_500) + "\n" + "b\n".repeat(1_500));
    }

    private static String assertRefused(ModelLimitException.Limit limit, String markdown) {
        ModelLimitException refusal = assertThrows(ModelLimitException.class, () -> MODEL.parse(markdown));
        assertEquals(limit, refusal.limit());
        assertEquals("<p>next</p>\n", MODEL.toHtml("next", HtmlOptions.DEFAULT));
        return refusal.getMessage();
    }

    private static int depthOf(Node node) {
        return 1 + node.children().stream().mapToInt(LimitsTest::depthOf).max().orElse(0);
    }
}
