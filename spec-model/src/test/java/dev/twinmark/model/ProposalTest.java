package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.model.dialect.Proposed;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Proposal;
import dev.twinmark.model.options.ProposalException;
import dev.twinmark.model.write.HtmlOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProposalTest {
    private static Options proposing(String... texts) {
        Options options = Options.COMMONMARK;
        for (String text : texts) {
            options =
                    options.withProposal(new Proposal("p" + options.proposals().size(), text.replace('⏎', '\n')));
        }
        return options;
    }

    private static String html(Options options, String markdown) {
        return Model.of(options)
                .toHtml(markdown.replace('⏎', '\n'), HtmlOptions.UNSAFE)
                .replace("\n", "");
    }

    private static String fault(String... texts) {
        return assertThrows(ProposalException.class, () -> html(proposing(texts), "# a⏎⏎b *c*⏎"))
                .getMessage();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'heading-without-space' | '#a⏎##b ##⏎# c⏎#######d' | <h1>a</h1><h2>b</h2><h1>c</h1><p>#######d</p>
            any-number-interrupts | a⏎2. b | <p>a</p><ol start="2"><li>b</li></ol>
            any-number-interrupts | a⏎2.⏎b | <p>a2.b</p>
            no-lazy-lines | > a⏎b⏎- c⏎d | <blockquote><p>a</p></blockquote><p>b</p><ul><li>c</li></ul><p>d</p>
            no-indented-code | ⏎    a⏎⏎      # b⏎     - c | <p>a</p><h1>b</h1><ul><li>c</li></ul>
            """)
    void theExampleProposalsDoWhatTheySay(String name, String markdown, String html) throws IOException {
        Path file = Path.of(System.getProperty("twinmark.root", ".."), "proposals", name + ".peg");

        assertEquals(html, html(Options.COMMONMARK.withProposal(Proposal.read(file)), markdown));
    }

    @Test
    void eachProposalLiesOverThoseBeforeIt() {
        Options options = proposing(
                "thematic-break = base.thematic-break / rule(\"~\")⏎rule(x) = ThematicBreak<x{3} eol>",
                "thematic-break = base.thematic-break / rule(\"%\")");

        assertEquals("<hr /><hr /><hr />", html(options.withSmart(true), "***⏎~~~⏎%%%"));
    }

    @Test
    void aReplacingRuleInheritsCitationsAndStaysAHelper() {
        Rule old = Model.commonMark().grammar().rule("space").orElseThrow();
        Rule rule = Model.of(proposing("-- Also this.⏎space = base.space / \"_\""))
                .grammar()
                .rule("space")
                .orElseThrow();

        assertEquals(
                List.of(old.citations(), true, "Also this."),
                List.of(rule.citations(), rule.helper(), rule.sentence()));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            hello => 1:1 => expected a rule
            -- twinmark grammar, version 2⏎a = ((( => 1:30 => version 2 of the notation
            a = => 1:4 => expected an expression before the rule ends
            a = ("x" eol⏎⏎-- next⏎b = eol => 1:13 => expected `)` before the rule ends
            a = eol⏎  / "x => 2:7 => before the closing "
            a = [x => 1:7 => `]` of a class
            a = [z-a] => 1:6 => range ends before it starts
            a = "\\q" => 1:6 => unknown escape
            a = eol ; => 1:9 => not `;`
            a = eol / / eol => 1:11 => expected an expression, not `/`
            a = {1 <} => 1:9 => expected a value
            a = x:eol {has(x)} => 1:16 => `has(x, Kind)`
            a = eol{99999999999} => 1:9 => nine digits
            a = eol{3,2} => 1:5 => more than the greatest
            a = eol⏎a = eol => 2:1 => defined twice
            keep = eol => 1:1 => has a meaning
            Word = eol => 1:1 => small letter
            a(x, x) = eol => 1:3 => name of its own
            a = eol⏎  atx.headng => 2:3 => unknown rule `atx.headng`. Did you mean `atx.heading`?
            a = sp => 1:5 => Did you mean `space`?
            a = base.qoute([]) => 1:5 => Did you mean `base.quote`?
            a = with(quot, list, eol) => 1:5 => Did you mean `quote`?
            a(width) = space{widht} => 1:18 => unknown name `widht`. Did you mean `width`?
            a = eol WHIT => 1:9 => Did you mean `WHITE`?
            a = {"x" in ENTITY} => 1:6 => Did you mean `ENTITIES`?
            a = eol Heading<eol> => 1:9 => unknown kind of node `Heading`. Did you mean `AtxHeading`?
            a = eol quote => 1:9 => `quote(c)` takes 1, not 0
            quote = never => 1:1 => takes the place of `quote(c)`
            a = eol quote(3) => 1:9 => wrong kind of argument
            a = {3} => 1:6 => `3` is a number, where `a` needs a condition
            item.continuation(w) = all(w) "x" => 1:28 => `w` is a number
            a = (x:eol)? $x => 1:14 => `x` is used outside its scope
            a = x:eol / x => 1:13 => `x` is used outside its scope
            a = x:eol x:eol => 1:11 => `x` is bound twice
            atx.heading = space* atx.heading => 1:22 => The rule that it replaces is `base.atx.heading`
            a = b(a)⏎b(p) = eol? $p => 1:7 => left recursion
            x = eol⏎code.line = document => 2:13 => left recursion: `code.line` can call itself
            x = eol⏎quote.marker = ">"? => 2:1 => left recursion
            a = eol (space?)* => 1:9 => the loop `(space?)*` in `a` can match nothing
            a = (space?){99} => 1:5 => can match nothing
            a = b("")⏎b(p) = $p+ => 2:8 => can match nothing
            digit = [0-8]⏎text.plain = letter* => 2:1 => in `inlines` can match nothing
            digit = [0-8]⏎paragraph(c) = never⏎letter = [a-y] => 2:1 => does not cover the document
            digit = [0-8]⏎eol = {1 % 0 == 0} "\\n" => 2:1 => divided by zero
            """)
    void aFaultIsGivenWithItsPlaceAndCause(String proposal, String place, String cause) {
        String message = fault(proposal);

        assertTrue(message.startsWith("p0:" + place + ": ") && message.contains(cause), message);
    }

    @Test
    void theProposalAtFaultIsNamed() {
        assertTrue(fault("paragraph(c) = never", "digit = [0-8]").startsWith("p0:1:1: "));
        assertTrue(fault("digit = [0-8]", "⏎paragraph(c) = never").startsWith("p1:2:1: "));
    }

    @Test
    void aRuleThatNothingCallsGetsAWarning() {
        assertEquals(
                List.of(
                        "p0:1:1: warning: `atx.headng` replaces no rule, and no rule calls it. Did you mean `atx.heading`?"),
                Proposed.unused(proposing("atx.headng = a⏎a = never")).stream()
                        .map(Exception::getMessage)
                        .toList());
    }

    @Test
    void textsOfAnySizeAndDepthAreRefusedInWords() {
        assertTrue(fault("a = " + "(".repeat(50_000)).contains("nests more than"));
        assertTrue(fault("a = " + "!".repeat(50_000)).contains("nests more than"));
        assertTrue(fault("a = " + "b(".repeat(50_000)).contains("nests more than"));
        assertTrue(fault("a = {" + "1 + ".repeat(50_000)).contains("too many operators"));
        assertTrue(fault("a = " + "eol ".repeat(70_000)).contains("at most"));
    }

    @Test
    void rulesThatMultiplyTheirArgumentsAreRefused() {
        List<String> names = IntStream.range(0, 20).mapToObj(i -> "p" + i).toList();
        String all = String.join(", ", names);
        String calls = names.stream()
                .map(name -> "\"x\" a(" + all.replaceFirst(name, "0") + ")")
                .collect(Collectors.joining(" / "));

        assertTrue(fault("a(" + all + ") = " + calls).contains("too many different ways"));
    }
}
