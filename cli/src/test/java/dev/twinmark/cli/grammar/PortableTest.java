package dev.twinmark.cli.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.cli.Cli;
import dev.twinmark.cli.options.ReadingSwitch;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.equivalence.examples.ExampleFormat;
import dev.twinmark.equivalence.examples.Examples;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.model.Model;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Example;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Proposal;
import dev.twinmark.model.write.HtmlOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exported grammar, under an interpreter that has none of the model's code, gives the model's HTML. */
class PortableTest {
    /** Generated documents for each dialect. With this property, every example is also read under every dialect. */
    private static final Integer THOROUGH = Integer.getInteger("twinmark.portable");

    private static final String COMMONMARK = GrammarJson.of(Dialects.grammar(Options.COMMONMARK));

    @TempDir
    Path folder;

    /** Three combinations that have every reading between them; and if thorough, each reading alone too. */
    static Stream<String> readings() {
        Stream<String> combined = IntStream.rangeClosed(1, 3)
                .mapToObj(nth -> String.join(
                        " ",
                        ReadingSwitch.ALL.stream()
                                .map(each ->
                                        each.settings().get(nth % each.values().size()))
                                .toList()));
        Stream<String> alone = ReadingSwitch.ALL.stream()
                .flatMap(each -> each.settings().stream().skip(1));
        return THOROUGH == null ? combined : Stream.concat(combined, alone);
    }

    @Test
    void agreesWithTheModelOnCommonMark() throws Exception {
        agree(Options.COMMONMARK, Stream.concat(examples(), generated(0)));
    }

    @Test
    void agreesWithTheModelOnTheSpecificationsExamples() throws Exception {
        agree(
                Options.COMMONMARK,
                ExampleFormat.read("spec", Files.readString(Cli.data("commonmark/spec.txt"))).stream()
                        .map(example -> example.markdown()));
    }

    @ParameterizedTest
    @MethodSource("readings")
    void agreesWithTheModelUnder(String readings) throws Exception {
        Options options = Options.COMMONMARK;
        for (String reading : readings.split(" ", -1)) {
            options = options.withReading(reading);
        }
        Stream<String> examples =
                THOROUGH == null ? Examples.of("readings").stream().map(example -> example.markdown()) : examples();
        agree(options, Stream.concat(examples, generated(readings.hashCode())));
    }

    /** Smart punctuation and these rules use what CommonMark and the readings leave unused. */
    @Test
    void agreesWithTheModelOnProposals() throws Exception {
        Options options = Options.COMMONMARK.withSmart(true).withProposal(new Proposal("rare.peg", """
                inline.precedence = tally / base.inline.precedence
                tally =
                    "@" x:(Open<keep("1")> / keep("0"))+ {#x >= 2 and #x != 4 and count(x, Open) > 0}
                    emit(#x - 5) emit((#x - 5) % 2) emit(character(x, 16)) emit(ENTITIES[x])
                """));
        try (Stream<Path> files = Files.list(Cli.checkout("proposals"))) {
            for (Path file : files.filter(file -> file.toString().endsWith(".peg"))
                    .sorted()
                    .toList()) {
                options = options.withProposal(Proposal.read(file));
            }
        }
        Stream<String> aimed = Stream.of(
                "@1 @00 @10 @101 @1001 @1000000", "#a\n\n    b\n2. c\n> d\ne", "\"a *b\" 'c' d* it's --- ...");
        agree(options, Stream.concat(aimed, generated(1)));
    }

    private static Stream<String> examples() {
        Stream<Example> ofRules = Catalogue.rules().stream()
                .flatMap(rule -> Stream.concat(rule.matches().stream(), rule.nearMisses().stream()));
        return Stream.concat(
                Stream.concat(ofRules, Catalogue.rulings().stream().map(Ruling::example))
                        .map(Example::markdown),
                Examples.all().stream().map(example -> example.markdown()));
    }

    private static Stream<String> generated(long seed) {
        Documents documents = Documents.core();
        return IntStream.range(0, THOROUGH == null ? 40 : THOROUGH).mapToObj(index -> documents.generate(seed, index));
    }

    private void agree(Options options, Stream<String> documents) throws Exception {
        Model model = Model.of(options);
        Map<String, String> expected = new LinkedHashMap<>();
        documents.forEach(markdown -> {
            try {
                expected.put(markdown, model.toHtml(markdown, HtmlOptions.UNSAFE));
            } catch (ModelLimitException pastTheLimits) {
                // There is no result to compare.
            }
        });
        List<String> inputs = new ArrayList<>(expected.keySet());
        inputs.sort(Comparator.comparing(String::length));
        Portable run = Portable.run(
                folder,
                options.equals(Options.COMMONMARK) ? COMMONMARK : GrammarJson.of(Dialects.grammar(options)),
                inputs.stream().map(Portable::request).toList());
        assertEquals(inputs.size(), run.answers().size(), run.errors());
        for (int index = 0; index < inputs.size(); index++) {
            String markdown = inputs.get(index);
            assertEquals(
                    expected.get(markdown),
                    run.answer(index),
                    () -> options.settings() + "\n" + Visible.lines(markdown));
        }
    }

    @Test
    void outlivesBadLinesAndDeepNesting() throws Exception {
        Portable run = Portable.run(
                folder,
                COMMONMARK,
                List.of(
                        "oops",
                        "",
                        "{\"markdown\": 1}",
                        Portable.request(">".repeat(100_000)),
                        Portable.request("[".repeat(100_000)),
                        Portable.request("![".repeat(120) + "a" + "]".repeat(120)),
                        "{\"id\": 7, \"markdown\": \"&constructor; *a*\"}\r"));
        assertEquals(0, run.status(), run.errors());
        for (int index = 0; index < 3; index++) {
            assertEquals("error: input line " + (index + 1) + ": expected {\"markdown\": \"...\"}", run.answer(index));
        }
        assertTrue(run.answer(3).contains("nested too deeply"), run.answer(3));
        assertTrue(run.answer(4).contains("nested too deeply"), run.answer(4));
        assertEquals("<p>" + "![".repeat(120) + "a" + "]".repeat(120) + "</p>\n", run.answer(5));
        assertEquals("<p>&amp;constructor; <em>a</em></p>\n", run.answer(6));
    }

    @Test
    void refusesAGrammarThatItCannotRun() throws Exception {
        refuses(GrammarJson.of(Dialects.grammar(Options.GFM)), "node kind Table", "tree function fit-rows");
        refuses(COMMONMARK.replace("\"version\": 1", "\"version\": 2"), "version 2");
        refuses(COMMONMARK.replace("\"op\":\"drop\"", "\"op\":\"skip\""), "unknown operation: skip");
    }

    private void refuses(String grammar, String... reasons) throws Exception {
        Portable run = Portable.run(folder, grammar, List.of());
        assertEquals(2, run.status());
        for (String reason : reasons) {
            assertTrue(run.errors().contains(reason), run.errors());
        }
    }
}
