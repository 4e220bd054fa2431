package dev.twinmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.BlockSyntax.Start;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** An application's own delimiters and blocks. */
class SyntaxHooksTest {
    private static final Markdown MARKDOWN = withWriters(syntax()).build();

    private static Markdown.Builder syntax() {
        return Markdown.builder()
                .gfm()
                .extensions(Extension.CONTAINERS, Extension.FOOTNOTES)
                .delimiterSyntax('|', 2, 2, (length, children) -> CustomInline.of("||", children))
                .delimiterSyntax('^', 1, 2, (length, children) -> CustomInline.of("^".repeat(length), children))
                .delimiterSyntax('~', 1, 1, (length, children) -> CustomInline.of("~", children))
                .blockSyntax(
                        '!',
                        line -> "!!! note".contentEquals(line)
                                ? Start.containerIndented(4, blocks -> CustomBlock.of("note", blocks))
                                : null)
                .blockSyntax(
                        '{',
                        line -> "{tab}".contentEquals(line)
                                ? Start.containerUntil("{end}"::equals, blocks -> CustomBlock.of("tab", blocks))
                                : null)
                .renderer(
                        CustomInline.class,
                        (node, out) ->
                                out.text("(" + node.name() + " ").children().text(")"))
                .renderer(
                        CustomBlock.class,
                        (node, out) ->
                                out.html("<" + node.name() + ">").children().html("</" + node.name() + ">"));
    }

    private static Markdown.Builder withWriters(Markdown.Builder builder) {
        return builder.writer(CustomInline.class, node -> CustomMarkup.around(node.name(), node.name()))
                .writer(
                        CustomBlock.class,
                        node -> node.name().equals("tab")
                                ? CustomMarkup.around("{tab}", "{end}")
                                : CustomMarkup.around("!!! note", "").withLinePrefix("    "));
    }

    private static void assertHtml(String expected, String source) {
        assertEquals(expected, MARKDOWN.toHtml(source).replace("\n", ""));
        Document tree = MARKDOWN.parse(source);
        assertEquals(MARKDOWN.toHtml(source), MARKDOWN.toHtml(tree));
        assertEquals(MARKDOWN.toHtml(source), new String(MARKDOWN.toHtml(source.getBytes(UTF_8)), UTF_8));
        for (Markdown writer : List.of(MARKDOWN, syntax().build())) {
            String written = writer.toCommonMark(tree);
            assertTrue(MARKDOWN.parse(written).equalsIgnoringSpans(tree), written);
        }
    }

    @Test
    void delimitersFlankAndPairAsEmphasisDoes() {
        assertHtml("<p>(|| a <em>b</em>) || c ||</p>", "||a *b*|| || c ||");
        assertHtml("<p><em>a ||b</em> c||</p>", "*a ||b* c||");
        assertHtml("<p>||a <a href=\"u\">b||</a> <code>||</code></p>", "||a [b||](u) `||`");
        assertHtml("<p>é(^ 2) (^^ a (^ b) c)</p>", "é^2^ ^^a ^b^ c^^");
    }

    @Test
    void runsOfOtherLengthsKeepTheirMeaning() {
        assertHtml("<p>H(~ 2)O <del>a</del> |||b||| ^^c^</p>", "H~2~O ~~a~~ |||b||| ^^c^");
        assertHtml("<p>|(|| a) ||b||</p>", "\\|||a|| \\|\\|b\\|\\|");
        Markdown mentions = Markdown.builder()
                .gfm()
                .delimiterSyntax('@', 2, 2, (length, children) -> Strong.of(children))
                .build();
        assertEquals("<p>@@@a@@@ <strong>b</strong></p>\n", mentions.toHtml("@@@a@@@ @@b@@"));
    }

    @Test
    void aNodeGetsTheSpanOfItsSyntaxAndItsChildrenKeepTheirs() {
        Markdown markdown = Markdown.builder()
                .delimiterSyntax('%', 1, 1, (length, children) -> Strong.of(Emphasis.of(children)))
                .build();
        assertEquals(
                "[0..5, 0..2, 2..5, 2..5, 3..4]",
                markdown.parse("a %b%").descendants(Node.class).stream()
                        .map(Node::span)
                        .toList()
                        .toString());
        assertEquals(
                new Span(2, 19),
                MARKDOWN.parse("> {tab}\n> a\n> {end}\n")
                        .descendants(CustomBlock.class)
                        .get(0)
                        .span());
    }

    @Test
    void anIndentedContainerContinuesAsAnItemDoes() {
        assertHtml("<p>a</p><note><p>bc</p><h1>d</h1></note><p>e</p>", "a\n!!! note\n\n    b\nc\n\n    # d\n  e");
        assertHtml(
                "<blockquote><note><note><p>a</p></note></note></blockquote>",
                "> !!! note\n>     !!! note\n>         a");
        assertHtml("<ul><li><note><p>a</p></note></li><li>b</li></ul>", "- !!! note\n      a\n- b");
        assertHtml("<p>!!! note</p><pre><code>!!! note</code></pre>", "\\!!! note\n\n    !!! note");
    }

    @Test
    void aClosingLineClosesTheInnermostAndAllInsideIt() {
        assertHtml(
                "<tab><tab><blockquote><p>a</p></blockquote></tab><p>b</p></tab><p>{end}</p>",
                "{tab}\n{tab}\n> a\n{end}\nb\n{end}\n{end}");
        assertHtml("<div class=\"a\"><tab><p>b</p></tab></div><p>c</p>", "::: a\n{tab}\nb\n:::\nc");
        assertHtml("<tab><p>{end}</p></tab>", "{tab}\n\\{end}\n{end}");
    }

    @Test
    void aLeafTakesItsLinesUnparsed() {
        Markdown markdown = Markdown.builder()
                .blockSyntax('[', line -> "[TOC]".contentEquals(line) ? Start.line(ThematicBreak.of()) : null)
                .blockSyntax('%', line -> Start.leafUntil("%%"::equals, text -> CodeBlock.of(text, "until")))
                .blockSyntax(
                        '|',
                        line -> Start.leafWhile(
                                next -> next.isEmpty() || next.startsWith("|"), text -> CodeBlock.of(text, "while")))
                .build();
        assertEquals("""
                <hr />
                <blockquote>
                <pre><code class="language-until"># é

                </code></pre>
                <p>a</p>
                </blockquote>
                <pre><code class="language-while">|*b*
                </code></pre>
                <p>c</p>
                """, markdown.toHtml("[TOC]\n> %%\n> # é\n>\n> %%\n> a\n|\n|*b*\n\nc"));
    }

    @Test
    void aSyntaxSeesTheRestOfItsLineAtEveryDepth() {
        Set<String> seen = new LinkedHashSet<>();
        Markdown markdown = Markdown.builder()
                .blockSyntax('>', line -> {
                    seen.add(line.toString());
                    return null;
                })
                .build();
        markdown.parse("> > >é\n\n>b");
        assertEquals(List.of("> > >é", "> >é", ">é", ">b"), List.copyOf(seen));
    }

    @Test
    void aLeafIsAskedAboutWhatIsLeftOfATab() {
        List<String> asked = new ArrayList<>();
        Markdown.builder()
                .blockSyntax('%', line -> Start.leafWhile(asked::add, text -> ThematicBreak.of()))
                .build()
                .parse("> %\n>\ta");
        assertEquals(List.of("  a"), asked);
    }

    @Test
    void aBlankLineLoosensAListUnlessALeafKeepsIt() {
        Markdown markdown = Markdown.builder()
                .blockSyntax('%', line -> Start.leafUntil(next -> false, text -> ThematicBreak.of()))
                .blockSyntax('@', line -> Start.leafWhile(next -> true, text -> ThematicBreak.of()))
                .build();
        assertTrue(((ListBlock) markdown.parse("- %\n\n- a").child(0)).tight());
        assertFalse(((ListBlock) markdown.parse("- @\n\n- a").child(0)).tight());
    }

    @Test
    void anEditInsideCustomSyntaxChangesNothingElse() {
        String source = "!!! note\n\n    *  ||old||  &amp;\n\n{tab}\n x^old^\n{end}\n";
        Document edited = MARKDOWN.parse(source)
                .transform(node -> node instanceof Text text && text.literal().equals("old") ? Text.of("new") : node);
        assertEquals(source.replace("old", "new"), MARKDOWN.toSource(edited));
    }

    @Test
    void aStreamShowsWhatIsOpenAndEndsAsTheWholeText() {
        assertEquals("<p>a (|| b)</p>\n", MARKDOWN.stream().append("a ||b").html());
        List<String> parts = List.of(
                "!!! note\n",
                "{tab}\n",
                "{end}\n",
                "    ",
                "> ",
                "- ",
                "\n",
                "\n",
                "||",
                "^",
                "*",
                "a",
                "long words ".repeat(20));
        Random random = new Random(1);
        for (int i = 0; i < Integer.getInteger("twinmark.streams", 30); i++) {
            StringBuilder text = new StringBuilder();
            random.ints(20, 0, parts.size()).forEach(part -> text.append(parts.get(part)));
            text.append("\n\n# End\n");
            MarkdownStream stream = MARKDOWN.stream();
            StringBuilder shown = new StringBuilder();
            for (int at = 0; at < text.length(); at += 7) {
                stream.append(text.substring(at, Math.min(text.length(), at + 7)))
                        .applyTo(shown);
            }
            assertEquals(MARKDOWN.toHtml(text.toString()), shown.toString(), text.toString());
        }
    }

    @Test
    void customNodesCountTowardsTheLimitOnNesting() {
        Markdown markdown = syntax().maxNesting(2).build();
        assertThrows(LimitExceededException.class, () -> markdown.toHtml("{tab}\n".repeat(3)));
        assertThrows(LimitExceededException.class, () -> markdown.toHtml("||a ^b ||c|| d^ e||"));
    }

    @Test
    void eachLineIsPutToOneTestHoweverDeepItLies() {
        AtomicInteger tests = new AtomicInteger();
        Markdown markdown = Markdown.builder()
                .blockSyntax('{', line -> Start.containerUntil(next -> tests.incrementAndGet() < 0, BlockQuote::of))
                .build();
        markdown.parse("{\n".repeat(500) + "a\n".repeat(500));
        assertEquals(999, tests.get());
    }

    @Test
    void aHookThatMisbehavesIsNamed() {
        assertFails(
                "delimiter syntax for '%' returned null",
                Markdown.builder().delimiterSyntax('%', 1, 1, (length, children) -> null));
        assertFails(
                "returned a Text", Markdown.builder().delimiterSyntax('%', 1, 1, (length, children) -> Text.of("b")));
        assertFails(
                "block syntax for '%' returned null",
                Markdown.builder().blockSyntax('%', line -> Start.leafWhile(next -> true, text -> null)));
        assertFails("returned a ListItem", Markdown.builder().blockSyntax('%', line -> Start.line(ListItem.of())));
        AtomicInteger calls = new AtomicInteger();
        assertFails(
                "matched line 1 once",
                Markdown.builder()
                        .blockSyntax(
                                '%', line -> calls.incrementAndGet() == 1 ? Start.line(ThematicBreak.of()) : null));
    }

    private static void assertFails(String message, Markdown.Builder builder) {
        String thrown = assertThrows(
                        IllegalStateException.class, () -> builder.build().toHtml("%a%"))
                .getMessage();
        assertTrue(thrown.contains(message), thrown);
    }

    @Test
    void whatCannotBeADelimiterOrATriggerIsRefused() {
        DelimiterSyntax strong = (length, children) -> Strong.of(children);
        for (Executable call : List.<Executable>of(
                () -> Markdown.builder().delimiterSyntax('<', 1, 1, strong),
                () -> Markdown.builder().delimiterSyntax('%', 0, 1, strong),
                () -> Markdown.builder().delimiterSyntax('%', 2, 1, strong),
                () -> Markdown.builder().delimiterSyntax('%', 1, 2, strong).delimiterSyntax('%', 2, 3, strong),
                () -> Markdown.builder().blockSyntax('a', line -> null),
                () -> Start.containerIndented(0, BlockQuote::of))) {
            assertThrows(IllegalArgumentException.class, call);
        }
    }
}
