package dev.twinmark.benchmarks.hostile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Document;
import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.Markdown;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be said of hostile documents without a clock. */
class ShapesTest {
    private static final int SIZE = 4_000;

    /** Only keeps a hang from stopping the build for ever. */
    private static final Duration HANG = Duration.ofMinutes(5);

    static List<Shape> shapes() {
        return Shapes.all();
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void directHtmlIsTheTreesHtmlOrBothAreRefused(Shape shape) throws Exception {
        String source = shape.document(SIZE);
        Markdown.Builder builder = shape.settings().builder().maxExpansion(200_000);
        onSmallStack(() -> assertPathsAgree(builder.build(), source));
        onSmallStack(
                () -> assertPathsAgree(builder.maxNesting(Integer.MAX_VALUE).build(), source));
    }

    private static void assertPathsAgree(Markdown markdown, String source) {
        assertEquals(
                htmlOrLimit(() -> markdown.toHtml(markdown.parse(source))), htmlOrLimit(() -> markdown.toHtml(source)));
        byte[] bytes = source.getBytes(UTF_8);
        assertEquals(
                htmlOrLimit(() -> markdown.toHtml(new String(bytes, UTF_8))),
                htmlOrLimit(() -> new String(markdown.toHtml(bytes), UTF_8)));
    }

    private static Object htmlOrLimit(Supplier<String> call) {
        try {
            return call.get();
        } catch (LimitExceededException refused) {
            return refused.limit();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"quotes-deep", "lists-deep", "emphasis-one-long-run", "images-deep", "emphasis-deep"})
    void depthIsRefusedByDefaultAndNeedsNoStackWhenAllowed(String name) throws Exception {
        Shape shape = named(name);
        String source = shape.document(16_000);
        Markdown.Builder builder = shape.settings().builder();
        assertEquals(Limit.NESTING, refusal(builder.build(), source));

        Markdown raised = builder.maxNesting(Integer.MAX_VALUE).build();
        for (Operation operation : Operation.values()) {
            SmallStack.call(HANG, () -> operation.prepare(raised, source).run());
        }
        onSmallStack(() -> {
            Document tree = raised.parse(source);
            assertEquals(tree.hashCode(), raised.parse(source).hashCode());
            assertNotEquals(tree, raised.parse(source + "\n\nmore"));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"long-destination-used-often", "long-title-used-often", "table-wide-over-short-rows"})
    void quadraticOutputIsRefusedByDefault(String name) {
        Shape shape = named(name);
        assertEquals(Limit.EXPANSION, refusal(shape.settings().builder().build(), shape.document(50_000)));
    }

    @Test
    void generatedPatternsGiveTheSameHtmlOnEveryPath() throws Exception {
        RandomShapes random = new RandomShapes(1);
        onSmallStack(() -> {
            for (int i = 0; i < 300; i++) {
                assertPathsAgree(
                        random.settings().builder().build(), random.repetition().document(200));
            }
        });
    }

    @Test
    void everyShapeHasItsOwnNameAndGrowsWithItsSize() {
        assertEquals(
                shapes().size(), shapes().stream().map(Shape::name).distinct().count());
        for (Shape shape : shapes()) {
            int length = shape.document(50_000).length();
            assertTrue(length > 45_000 && length < 55_000, shape + " has " + length + " characters");
        }
    }

    @Test
    void collidingLabelsDifferButShareOneHash() {
        List<String> labels =
                IntStream.range(0, 1_000).mapToObj(LinkShapes::colliding).toList();
        assertEquals(1_000, labels.stream().distinct().count());
        assertEquals(1, labels.stream().map(String::hashCode).distinct().count());
    }

    @Test
    void theSmallStackCannotHoldARecursionOverADeepTree() {
        ExecutionException failure =
                assertThrows(ExecutionException.class, () -> SmallStack.call(HANG, () -> depth(30_000)));
        assertEquals(StackOverflowError.class, failure.getCause().getClass());
    }

    private static int depth(int levels) {
        return levels == 0 ? 0 : depth(levels - 1) + depth(0) + 1;
    }

    private static Limit refusal(Markdown markdown, String source) {
        return assertThrows(LimitExceededException.class, () -> markdown.toHtml(source))
                .limit();
    }

    private static Shape named(String name) {
        return shapes().stream()
                .filter(shape -> shape.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void onSmallStack(Runnable check) throws Exception {
        SmallStack.call(HANG, Executors.callable(check));
    }
}
