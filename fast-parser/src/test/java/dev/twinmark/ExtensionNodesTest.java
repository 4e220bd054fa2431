package dev.twinmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the library offers for the nodes of extensions, beyond the HTML that their examples fix. */
class ExtensionNodesTest {
    private static final Markdown MARKDOWN = MarkdownTest.everyExtension().build();
    private static final String SOURCE = "+++\na = 1\n+++\n\n::: tip A title\n==b== ++c++ [[ D | e ]]\n:::\n\nf\n";

    @Test
    void githubHasWhatAReadmeMayUseAndNoMore() {
        Markdown spelledOut = Markdown.builder()
                .gfm()
                .extensions(Extension.FOOTNOTES, Extension.ALERTS, Extension.MATH, Extension.FRONT_MATTER)
                .headingIds(true)
                .build();
        String readme = SOURCE + "# ~g~\n> [!TIP]\n> $h$[^i]\n\n[^i]: j\n";
        assertEquals(spelledOut.toHtml(readme), Markdown.github().toHtml(readme));
    }

    @Test
    void everyFormatHasThem() {
        Document tree = MARKDOWN.parse(SOURCE);
        assertEquals(SOURCE, MARKDOWN.toCommonMark(tree));
        assertEquals("b c e\n\nf\n", MARKDOWN.toText(tree));
        String json = MARKDOWN.toJson(tree).replace('"', '\'');
        for (String part : List.of(
                "{'type':'toml','value':'a = 1'",
                "{'type':'containerDirective','name':'tip','title':'A title','data':{'hName':'div'",
                "{'type':'mark','data':{'hName':'mark'},'children':[{'type':'text','value':'b'",
                "{'type':'insert','data':{'hName':'ins'}",
                "{'type':'link','url':'D','title':null")) {
            assertTrue(json.contains(part), part);
        }
    }

    @Test
    void aWikiLinkIsRewrittenAndFollowsNoDefinition() {
        Markdown wiki = MarkdownTest.everyExtension()
                .urlRewriter((url, node) -> "/wiki/" + url)
                .build();
        assertEquals("<p><a href=\"/wiki/A%20b\">c</a></p>\n", wiki.toHtml("[[A b|c]]"));
        Document edited = MARKDOWN.parse("[[a]]\n\n[a]: a\n")
                .transform(node -> node instanceof Definition definition ? definition.withDestination("b") : node);
        assertEquals("[[a]]\n\n[a]: b\n", MARKDOWN.toSource(edited));
        Document tree = MARKDOWN.parse("[[ a |b]]");
        assertEquals(
                new Span(3, 4),
                tree.destinationSpan(tree.descendants(Link.class).get(0)));
    }

    @Test
    void anEditedWikiLinkStaysOneWhereItCan() {
        Document tree = MARKDOWN.parse("[[a]]  [[ a | &amp; ]] [[a\\|b]] [[a| ]]\n\n|[[a]]|[[a\\|b]]|\n|-|-|\n");
        assertEquals(
                "[[c d|a]]  [[ c d | &amp; ]] [[c d\\|b]] [[c d|a]]\n\n|[[c d\\|a]]|[[c d\\|b]]|\n|-|-|\n",
                MARKDOWN.toSource(tree.transform(n -> n instanceof Link link ? link.withDestination("c d") : n)));
        assertEquals(
                "[[a|e]]  [[ a | e ]] [[a\\|e]] [[a|e]]\n\n|[[a\\|e]]|[[a\\|e]]|\n|-|-|\n",
                MARKDOWN.toSource(tree.transform(n -> n instanceof Link ? n.withChildren(List.of(Text.of("e"))) : n)));
        Link link = tree.descendants(Link.class).get(0);
        assertEquals(LinkKind.INLINE, link.withDestination("c|d").kind());
        assertEquals(
                LinkKind.INLINE, link.withChildren(List.of(CodeSpan.of("e"))).kind());
    }

    @Test
    void anEditKeepsTheRestOfTheirSource() {
        String source = ":::::  tip\n ==old==  \\(x\\)\n\n[[p|old]]\n\n$$ a\nb $$\n:::::\n";
        Document edited = MARKDOWN.parse(source)
                .transform(node -> node instanceof MathBlock
                        ? MathBlock.of("c\n")
                        : node instanceof Text text && text.literal().equals("old") ? Text.of("new") : node);
        assertEquals(":::::  tip\n ==new==  \\(x\\)\n\n[[p|new]]\n\n$$\nc\n$$\n:::::\n", MARKDOWN.toSource(edited));
    }

    @Test
    void handBuiltNodesAreReadBack() {
        Document tree = Document.of(
                FrontMatter.of(FrontMatter.Format.TOML, "\n---\n"),
                Container.of("a", "", Container.of("b", "c d", CodeBlock.of("::::\n", "e"))),
                Paragraph.of(
                        Text.of("f="), Mark.of(Text.of("(g)==")), Text.of("h [i] C++"), Insertion.of(Text.of("j"))),
                MathBlock.of("k $$ l\n"));
        assertEquals(MARKDOWN.toXml(tree), MARKDOWN.toXml(MARKDOWN.parse(MARKDOWN.toCommonMark(tree))));
        assertEquals("```math\nk $$ l\n```\n", Markdown.github().toCommonMark(Document.of(MathBlock.of("k $$ l\n"))));
        assertThrows(IllegalArgumentException.class, () -> Container.of("a b", ""));
        assertThrows(IllegalArgumentException.class, () -> Container.of("a", "b\n"));
    }

    @Test
    void theCheckboxOfALooseItemIsStillTheItemsToHooks() {
        List<String> seen = new ArrayList<>();
        Markdown markdown = Markdown.builder()
                .gfm()
                .attributeProviderWithAncestors((node, tag, attributes, ancestors) ->
                        seen.add(tag + " " + (node instanceof ListItem) + " " + ancestors.size()))
                .renderer(
                        Paragraph.class,
                        (paragraph, out) -> out.html("<div>").children().html("</div>"))
                .build();
        assertTrue(markdown.toHtml("- [ ] a\n\n  b").contains("<div><input disabled=\"\" type=\"checkbox\"> a</div>"));
        assertEquals(List.of("ul false 1", "li true 2", "input true 2"), seen);
    }
}
