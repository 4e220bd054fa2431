package dev.twinmark.model.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.model.build.Kinds;
import dev.twinmark.model.commonmark.CommonMark;
import dev.twinmark.model.dialect.Changes;
import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Proposal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NotationTest {
    private static final List<String> READINGS = List.of(
            "setext-lines=single",
            "setext-lines=last",
            "setext-precedence=in-item",
            "setext-precedence=numbered",
            "setext-precedence=any",
            "underline-min=3",
            "break-interrupts=no",
            "definition-title=absorb",
            "definition-title=absorb-blank",
            "title-backslash=dropped");

    /** CommonMark, each reading, each extension, and everything at once. */
    static List<Options> dialects() {
        List<Options> dialects = new ArrayList<>(List.of(Options.COMMONMARK));
        Options all = Options.COMMONMARK;
        Stream<String> extensions = Stream.concat(Stream.of(Extension.values()).map(Extension::id), Stream.of("smart"));
        for (String setting : Stream.concat(READINGS.stream(), extensions).toList()) {
            dialects.add(Options.COMMONMARK.with(setting));
            all = all.with(setting);
        }
        dialects.add(all);
        return dialects;
    }

    @Test
    void readingUndoesPrintingForGeneratedRules() {
        RandomRules random = new RandomRules(new Random(1));
        List<Rule> rules = Stream.generate(random::rule)
                .limit(Integer.getInteger("twinmark.rules", 400))
                .toList();
        for (int from = 0; from < rules.size(); from += 100) {
            List<Rule> some = rules.subList(from, from + 100);
            List<Rule> read = new Reader(Printer.overlay(Overlay.of("random", some))).rules();
            for (int i = 0; i < some.size(); i++) {
                assertEquals(some.get(i), read.get(i), Printer.rule(some.get(i)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void aDialectPassesTheCheckerAndIsReadAsItWasPrinted(Options options) {
        Grammar grammar = Dialects.grammar(options);
        List<Overlay> overlays = new ArrayList<>(CommonMark.CHAPTERS);
        overlays.addAll(Dialects.overlays(options));
        String text = Printer.grammar(overlays);

        Checker.check(grammar, List.of(), Kinds.ALL);
        assertEquals(Set.copyOf(grammar.rules()), Set.copyOf(new Reader(text).rules()));
        assertEquals(List.of(), text.lines().filter(line -> line.length() > 120).toList());
    }

    @Test
    void theWholeGrammarChangesNothingAndMakesItsDialectOfCommonMark() {
        Options options = dialects().get(dialects().size() - 1);
        List<Overlay> overlays = new ArrayList<>(CommonMark.CHAPTERS);
        overlays.addAll(Dialects.overlays(options));
        Proposal whole = new Proposal("whole", Printer.grammar(overlays));
        Grammar grammar = Dialects.grammar(options);

        assertEquals(
                List.copyOf(grammar.rules()),
                List.copyOf(Dialects.grammar(options.withProposal(whole)).rules()));
        assertEquals(definitions(grammar), definitions(Dialects.grammar(Options.COMMONMARK.withProposal(whole))));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void theChangesOfADialectGiveItsRules(Options options) {
        Grammar grammar = Dialects.grammar(options);
        String text = Printer.overlay(Changes.between(CommonMark.GRAMMAR, grammar, "changes"));

        assertEquals(
                definitions(grammar),
                definitions(Dialects.grammar(Options.COMMONMARK.withProposal(new Proposal("changes", text)))));
    }

    private static Map<String, String> definitions(Grammar grammar) {
        return grammar.rules().stream().collect(Collectors.toMap(Rule::id, Printer::definition));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            a(p) = p p* b(p) => a(p) = $p $p* b(p)
            a = x:b x {#$x > 1} => a = x:b $x {#x > 1}
            a = fence:fence fence => a = fence:fence() $fence
            a = t:b {defined(t) and not has(t, 'Link')} => a = t:b {defined(t, Definition) and not has(t, Link)}
            a = 'b' | [\\x7f\\u00e9] "#" {1,6} c{,2} => a = "b" / [\\u{7F}\\u{E9}] "#"{1,6} c{0,2}
            a(c, n) = b(c+d, c + d e, n+1, c + ">") => a(c, n) = b(c + d, c + (d e), n + 1, c + ">")
            a = x:b{#x < 3} keep (b) -- why => a = x:b {#x < 3} keep(b)
            a( c ,d )=/ b/c => a(c, d) = b / $c
            """)
    void otherSpellingsAreRead(String written, String printed) {
        assertEquals(printed, Printer.definition(new Reader(written).rules().get(0)));
    }

    @Test
    void layoutIsFree() {
        String text =
                "\uFEFF-- Apart.\r\n\r\n-- One\r\n--\tsentence.\r\n\ta\t=\tb\r\n-- inside\r\n/ c\r\nd\r\n  = e\rf = [=]";

        List<Rule> rules = new Reader(new Proposal("p", text).text()).rules();

        assertEquals(
                List.of("a = b / c", "d = e", "f = [=]"),
                rules.stream().map(Printer::definition).toList());
        assertEquals(
                List.of("One sentence.", "", ""),
                rules.stream().map(Rule::sentence).toList());
    }
}
