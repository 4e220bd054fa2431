package dev.twinmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing Markdown. The property on generated documents is RoundTripTest, in equivalence-tests. */
class MarkdownOutputTest {
    private static final Markdown MARKDOWN = MarkdownTest.everyExtension().build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# a\n\nb\n===\n\n___\n",
                "snake_case, 1 + 1 = 2, AT&T, a*b*c and 3.5 -1 (x)\n",
                "+ a\n  1) b\n  2) c\n+ [ ] d\n",
                "> a\n>\n> ~~~~js x\n> b\n> ~~~~\n",
                "[a][B] [b][] [b] <http://c> www.d.e. f@g.h\n\n[b]: /u \"t\"\n[c]: <a b>\n",
                "www.a.b/c_ http://d.e/__f__, **www.g.h_** *www.i.j** www.k.l*\n",
                "| a | b |\n| :-: | --- |\n| `\\|` |  |\n"
            })
    void tidyMarkdownIsWrittenAsItWas(String source) {
        assertEquals(source, MARKDOWN.toCommonMark(MARKDOWN.parse(source)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // A literal delimiter must lengthen a run, or join two.
                "*a **.b**",
                "*a *.****.*",
                "*a****a*a*a",
                "**a* http://a-**",
                // A character beside a delimiter must not become a reference.
                "*a*\u000B*b*",
                "***\u0001*-*",
                "**a*.*\t\na",
                // Code that would make its item's first line a thematic break.
                "-\n      --",
                "- -\n        -",
                "- -\n    -",
                // Tabs whose width depends on the layout.
                "-  > \t<a>",
                "- -\n   > \t<p",
                "-\n 01.\n      \t<h1",
                "-\t-\n\t  \t<a>",
                "- a\n  - ```\n\t\t```",
                ">-  a\n>   ```\n>   \t```",
                "-\t-\n        -    1.\n          \ta",
                "   -\n\t\t-\t a\n\n\t\t   \ta",
                // Blocks that touch, or must not.
                "- a\n  |-\n  |\t\na",
                "- > a\n  >\n  b",
                "- <!--\n\n- a",
                "  -   a\n\n    b",
                "[a]: b\n    <div>",
                "- [ ] \n\n  a",
                // Text that cannot be escaped with a backslash.
                "[a][[]]()\n\n[a]:a",
                "www.a.b&copy;) c",
                "[a`b] &#96;\n\n[a`b]: c",
                "_a www.b.c&lowbar; d_",
                "&#97;$b$&#99;"
            })
    void awkwardTreesSurvive(String source) {
        Document tree = MARKDOWN.parse(source);
        String written = MARKDOWN.toCommonMark(tree);
        assertTrue(MARKDOWN.parse(written).equalsIgnoringSpans(tree), written);
    }

    @Test
    void softBreaksFollowTheOption() {
        Document tree = MARKDOWN.parse("> a\n> b\\\n> c\n> \\- [d\n> e]\n\n[d e]: /u");
        assertEquals(
                "> a b\\\n> c - [d e][d e]\n\n[d e]: /u\n",
                Markdown.builder().softBreak(SoftBreakMode.SPACE).build().toCommonMark(tree));
        assertEquals(
                "> a  \n> b\\\n> c  \n> \\- [d  \n> e][d e]\n\n[d e]: /u\n",
                Markdown.builder().softBreak(SoftBreakMode.HARD_BREAK).build().toCommonMark(tree));
    }

    @Test
    void aParagraphWithMoreEmphasisThanTheSearchRemembersSurvives() {
        awkwardTreesSurvive("*a **.b** ".repeat(3_000));
    }

    @Test
    void dollarsAreOnlyTextWithoutMath() {
        String source = "- [a]: b\n\n  $$\n";
        assertEquals(source, Markdown.gfm().toCommonMark(Markdown.gfm().parse(source)));
    }

    @Test
    void handBuiltTextStaysText() {
        String text = " # 1. *a* <b> [c](d) `e` &amp; www.f.g h@i.j $k$ ~l~ \\\n\n- m ";
        assertKeepsItsHtml(Document.of(Paragraph.of(Text.of(text)), Heading.of(1, Text.of(text + "#"))));
    }

    @Test
    void treesThatNoSourceGivesKeepTheirHtml() {
        Text a = Text.of("a");
        ListBlock list = ListBlock.of('-', 1, true, ListItem.of(Paragraph.of(a)));
        assertKeepsItsHtml(Document.of(Paragraph.of(Strong.of(Emphasis.of(a)), Emphasis.of(a), Emphasis.of(a))));
        assertKeepsItsHtml(Document.of(Paragraph.of(a, Strong.of(Text.of(" b ")), a)));
        assertKeepsItsHtml(Document.of(Heading.of(3, a, SoftBreak.of(), a)));
        assertKeepsItsHtml(Document.of(list, list));
        assertKeepsItsHtml(Document.of(CodeBlock.of("````\n", "a`b")));
        assertKeepsItsHtml(Document.of(CustomBlock.of("x", Paragraph.of(CustomInline.of("y", a))), Paragraph.of(a)));
    }

    @Test
    void aTransformationCannotLeaveALinkThatReadsDifferently() {
        Document tree = MARKDOWN.parse("[a] <http://b.c> www.d.e`x`\n\n[a]`x`[f](g) www.h.i `x`j\n\n[a]: /a");
        assertKeepsItsHtml(tree.flatTransform(node -> node instanceof Definition ? List.of() : List.of(node)));
        assertKeepsItsHtml(tree.flatTransform(node -> node instanceof CodeSpan ? List.of() : List.of(node)));
        assertKeepsItsHtml(tree.transform(node -> node instanceof Text ? Text.of("z") : node));
    }

    @Test
    void whatAnEditMakesTouchKeepsItsLook() {
        Document tree = Markdown.gfm()
                .parse("~~x ~a~ y~~ ~~b~~ `c`!`d` [e]\\![*f*](g)\n\n- h\n  - \\!\n\n[e]: /u")
                .flatTransform(node ->
                        node instanceof Text text && text.literal().matches("[!xy] ?| y?") ? List.of() : List.of(node));
        assertEquals("~~ab~~`cd`[e][][*f*](g)\n\n- h\n\n  -\n\n[e]: /u\n", MARKDOWN.toCommonMark(tree));
    }

    @Test
    void hooksAreAllowedFor() {
        Markdown markdown = Markdown.builder()
                .referenceResolver(label -> Optional.of(LinkTarget.of("/" + label)))
                .inlineSyntax('@', (text, at) -> InlineSyntax.Match.of(1, CodeSpan.of("at")))
                .build();
        assertEquals("[a] \\@\n", markdown.toCommonMark(markdown.parse("[a] \\@")));
    }

    private static void assertKeepsItsHtml(Document tree) {
        String written = MARKDOWN.toCommonMark(tree);
        assertEquals(MARKDOWN.toHtml(tree), MARKDOWN.toHtml(written), written);
    }
}
