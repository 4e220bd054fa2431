package dev.twinmark.equivalence.mutation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Markdown;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.compare.Boundary;
import dev.twinmark.equivalence.compare.Fingerprint;
import dev.twinmark.equivalence.compare.OptionLaw;
import dev.twinmark.equivalence.compare.RenderingLaw;
import dev.twinmark.equivalence.compare.Shape;
import dev.twinmark.equivalence.compare.SyntaxLaw;
import dev.twinmark.equivalence.compare.Twin;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** What PIT runs against each mutant: each {@link Batch}. Its name keeps it out of the ordinary test run. */
@EnabledIfSystemProperty(named = "twinmark.answers", matches = ".+", disabledReason = "runs in the mutation profile")
class MutantCheck {
    private static final Map<String, List<Fingerprint>> LOADED = new HashMap<>();
    private static final List<String> LIBRARY_TESTS = List.of(
            "internal.lexical.TableBuildingTest",
            "internal.input.FastPathsTest",
            "internal.html.HookedTest",
            "internal.html.TagTest",
            "internal.LimitsTest",
            "HtmlOptionsTest",
            "HooksTest",
            "SyntaxHooksTest",
            "MarkdownStreamTest");

    /** The parser keeps its buffers between calls, and what the last mutant left in them must not kill this one. */
    @BeforeEach
    void clearBuffers() throws Exception {
        Watchdog.checkEach(List.of(""), empty -> {
            try {
                Markdown.commonMark().toHtml(empty);
            } catch (RuntimeException leftBehind) {
                // If this mutant is the cause, the documents that follow will show it.
            }
        });
    }

    @Test
    void agreesOnTheFirstDocuments() throws Exception {
        assertAgrees("FIRST");
    }

    @Test
    void agreesOnManyMore() throws Exception {
        assertAgrees("MAIN");
    }

    @Test
    void agreesOnLongRuns() throws Exception {
        assertAgrees("LONG_RUNS");
    }

    @Test
    void agreesOnHugeDocuments() throws Exception {
        assertAgrees("HUGE");
    }

    @Test
    void keepsTheLawsOfOptions() throws Exception {
        Watchdog.checkEach(load("FIRST"), fingerprint -> {
            Sample sample = fingerprint.sample();
            Shape tree = Twin.FAST.tree(sample);
            for (OptionLaw law : OptionLaw.values()) {
                law.check(sample, tree);
            }
        });
    }

    @Test
    void agreesOnTheEdgesOfTheSyntax() throws Exception {
        assertAgrees("EDGES");
    }

    /** Each document takes a quarter of the laws. The turn changes with every fourth, as the dialects take turns too. */
    @Test
    void keepsTheLawsOfRendering() throws Exception {
        int[] turn = {0};
        RenderingLaw[] laws = RenderingLaw.values();
        Watchdog.checkEach(load("MAIN").subList(0, 3_000), fingerprint -> {
            for (int i = turn[0]++ / 4 % 4; i < laws.length; i += 4) {
                laws[i].check(fingerprint.sample(), fingerprint.output());
            }
        });
    }

    @Test
    void keepsItsBoundaries() throws Exception {
        Watchdog.checkEach(List.of(Boundary.values()), Boundary::check, Watchdog.PATIENCE_WHILE_CLASSES_LOAD);
    }

    /** The built-in constructs stand in for the model, with which the other checks compare them. */
    @Test
    void keepsTheLawsOfSyntaxHooks() throws Exception {
        Watchdog.checkEach(IntStream.range(0, 400).boxed().toList(), seed -> {
            for (SyntaxLaw law : SyntaxLaw.values()) {
                law.check(seed, Twin.FAST::tree);
            }
        });
    }

    /** PIT could run these itself, but not under the {@link Watchdog}. */
    @Test
    void passesTheQuickTestsOfTheLibrary() throws Exception {
        Watchdog.checkEach(LIBRARY_TESTS, MutantCheck::assertPasses, Duration.ofSeconds(5));
    }

    private static void assertPasses(String test) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass("dev.twinmark." + test))
                                .filters(EngineFilter.includeEngines("junit-jupiter"))
                                .build(),
                        listener);
        assertTrue(listener.getSummary().getTestsSucceededCount() > 0, test);
        assertEquals(0, listener.getSummary().getTotalFailureCount(), test);
    }

    private static void assertAgrees(String batch) throws Exception {
        Watchdog.checkEach(load(batch), fingerprint -> assertTrue(fingerprint.matchesFastParser()));
    }

    /** By name, since touching {@link Batch} would load the generators and the model. */
    private static List<Fingerprint> load(String batch) throws IOException {
        if (!LOADED.containsKey(batch)) {
            Path file = Path.of(System.getProperty("twinmark.answers"), batch);
            List<Fingerprint> all = new ArrayList<>();
            try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
                for (int left = in.readInt(); left > 0; left--) {
                    all.add(Fingerprint.read(in));
                }
            }
            LOADED.put(batch, all);
        }
        return LOADED.get(batch);
    }
}
