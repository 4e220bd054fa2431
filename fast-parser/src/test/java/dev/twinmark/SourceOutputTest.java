package dev.twinmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What {@link Markdown#toSource} writes for everyday edits. Its properties are in EditingTest, in equivalence-tests. */
class SourceOutputTest {
    private static final Markdown MARKDOWN = MarkdownTest.everyExtension().build();

    @Test
    void aDestinationChangesAndNothingElse() {
        String source =
                "\uFEFF>\t* a &copy; _[b\\!](  /old\r\n>\t  'old'  )_ ![c](</old>)\r\n\r\nx|y\r\n-|-\r\n[d](/old)  |\0";
        assertEdit(
                source.replace("/old", "/new_(1)"),
                source,
                change(Link.class, link -> link.withDestination("/new_(1)"))
                        .andThen(change(Image.class, image -> image.withDestination("/new_(1)"))));
        assertEdit(
                "[a](<b c> 't') [d](<b c>)",
                "[a](b 't') [d]()",
                change(Link.class, link -> link.withDestination("b c")));
        assertEdit(
                "|a|\n|-|\n|[b](c\\|d)|",
                "|a|\n|-|\n|[b](c)|",
                change(Link.class, link -> link.withDestination("c|d")));
        assertEdit(
                "[a * b](/v) &amp;\n\n[c]: /u",
                "[a * b][c] &amp;\n\n[c]: /u",
                change(Link.class, link -> link.withDestination("/v")));
        assertEdit("[www.a.b](/v) *", "www.a.b *", change(Link.class, link -> link.withDestination("/v")));
    }

    @Test
    void aTitleKeepsItsQuotes() {
        assertEdit(
                "[a](b  'it\\'s') [c](d \"it's\")",
                "[a](b  'x') [c](d)",
                change(Link.class, link -> link.withTitle("it's")));
        assertEdit("[a](b)", "[a](b  (x))", change(Link.class, link -> link.withTitle("")));
    }

    @Test
    void linksFollowTheirDefinition() {
        String source = "[a] ![b][A] [a][] [c](/old)\n\n> [a]:\n>   </old>  't'\n";
        Function<Document, Document> edit = change(Definition.class, definition -> definition.withDestination("/new"));
        assertEdit(source.replace("</old>", "</new>"), source, edit);
        assertEquals(
                List.of("/new", "/new", "/old"),
                edit.apply(MARKDOWN.parse(source)).descendants(Link.class).stream()
                        .map(Link::destination)
                        .toList());
    }

    @Test
    void definitionsThatComeOrGoChangeOnlyWhatTheyWouldAffect() {
        assertEdit(
                "\\[a] * [b] &copy;\n\n[a]: /u\n",
                "[a] * [b] &copy;\n",
                children(Document.class, blocks -> blocks.add(Definition.of("a", "/u", ""))));
        assertEquals(
                "* [a](/u) &copy; *\n",
                MARKDOWN.toSource(children(Document.class, blocks -> blocks.remove(1))
                        .apply(MARKDOWN.parse("* [a] &copy; *\n\n[a]: /u\n"))));
    }

    @Test
    void onlyTheWordsThatChangeAreWritten() {
        Function<Document, Document> rename =
                change(Text.class, text -> text.withLiteral(text.literal().replace("old", "n*w")));
        assertEdit("##  n\\*w [x] caf&eacute; \\# n\\*w ##\n", "##  old [x] caf&eacute; \\# old ##\n", rename);
        assertEdit("> a \nn\\*w\n>    b\n", "> a \nold\n>    b\n", rename);
        assertEdit("| a   | b |\n|-----|---|\n| n\\*w | c |\n", "| a   | b |\n|-----|---|\n| old | c |\n", rename);
        assertEdit("a_ * see [#1](/1) &copy;", "a_ * see #1 &copy;", children(Paragraph.class, inlines -> {
            inlines.clear();
            inlines.addAll(List.of(Text.of("a_ * see "), Link.of("/1", "", Text.of("#1")), Text.of(" ©")));
        }));
    }

    @Test
    void aChangeThatWouldAlterTheMeaningRewritesItsBlockAlone() {
        assertEdit(
                "&copy;\n\n* a \\*b\\* ©\n*  c\n",
                "&copy;\n\n* a * b* &copy;\n*  c\n",
                change(Text.class, text -> text.withLiteral(text.literal().replace("* b", "*b"))));
    }

    @Test
    void aBlankLineIsTriedBeforeANeighbourIsRewritten() {
        assertEdit(
                "*  a\n*  n\n\n&copy; *\n",
                "*  a\n*  # b\n&copy; *\n",
                change(Heading.class, heading -> paragraph("n")));
    }

    @Test
    void headingsKeepTheirStyleWhereTheyCan() {
        assertEdit(
                "##  a #\n\nb\n-----\n\n> ### c\n",
                "#  a #\n\nb\n=====\n\n> c\n> --\n",
                change(Heading.class, heading -> heading.withLevel(heading.level() + 1)));
        assertEdit(
                "New\n===\n",
                "Old *one*\n===\n",
                change(Heading.class, heading -> heading.withChildren(List.of(Text.of("New")))));
    }

    @Test
    void tickingATaskChangesOneCharacter() {
        String source = "*   [ ]  a\n*   [X] b\n*   c\n";
        assertEdit(
                "*   [x]  a\n*   [X] b\n*   [x] c\n",
                source,
                change(ListItem.class, item -> item.withTask(ListItem.Task.CHECKED)));
        assertEdit("*   a\n*   b\n*   c\n", source, change(ListItem.class, item -> item.withTask(ListItem.Task.NONE)));
    }

    @Test
    void aNewBlockGetsItsPrefixesAndTheLineEndings() {
        assertEdit(
                "> 1.  a\r\n>\r\n>     ```\r\n>     b\r\n>\r\n>     ```\r\n>\r\n> 2. c",
                "> 1.  a\r\n>\r\n> 2. c",
                change(
                        ListItem.class,
                        item -> item.text().equals("a")
                                ? item.withChildren(List.of(item.child(0), CodeBlock.of("b\n\n", "")))
                                : item));
        assertEdit("> ***\n>\n> a\n", "> a\n", children(BlockQuote.class, blocks -> blocks.add(0, ThematicBreak.of())));
        assertEdit("a\n", "", children(Document.class, blocks -> blocks.add(paragraph("a"))));
    }

    @Test
    void aChangelogGetsASectionFromAnotherDocument() {
        List<Node> section = MARKDOWN.parse("## 2.0\n\n* New\n").children();
        assertEdit(
                "Log\r\n===\r\n\r\n## 2.0\r\n\r\n* New\r\n\r\n## 1.0\r\n*   Old\r\n",
                "Log\r\n===\r\n\r\n## 1.0\r\n*   Old\r\n",
                children(Document.class, blocks -> blocks.addAll(1, section)));
    }

    @Test
    void newItemsFollowTheirNeighbours() {
        ListItem item = ListItem.of(paragraph("n"));
        Function<Document, Document> append = children(ListBlock.class, items -> items.add(item));
        assertEdit("+ a\n\t* b\n\t* n\n+ n\n", "+ a\n\t* b\n", append);
        assertEdit("7) a\n\n8) b\n\n9) n", "7) a\n\n8) b", append);
        assertEdit("1. a\n1. b\n1. n\n", "1. a\n1. b\n", append);
        assertEdit("> - n\n> -  a\n", "> -  a\n", children(ListBlock.class, items -> items.add(0, item)));
        assertEdit("3.  b\n", "3.  a\n4.  b\n", children(ListBlock.class, items -> items.remove(0)));
    }

    @Test
    void tightnessIsAMatterOfBlankLines() {
        String tight = "> *  a\n>    # b\n> *  c\n";
        assertEdit("> *  a\n>    # b\n>\n> *  c\n", tight, change(ListBlock.class, list -> list.withTight(false)));
        assertEdit(tight, "> *  a\n>\n>    # b\n>\n> *  c\n", change(ListBlock.class, list -> list.withTight(true)));
    }

    @Test
    void aRemovedBlockTakesOneGapWithIt() {
        assertEdit("#  a\n\n\nc", "#  a\n\n\nb\n\nc", children(Document.class, blocks -> blocks.remove(1)));
        assertEdit("\uFEFFb\n", "\uFEFFa\n\nb\n", children(Document.class, blocks -> blocks.remove(0)));
        assertEdit("> a\n", "> a\n>\n> b\n", children(BlockQuote.class, blocks -> blocks.remove(1)));
    }

    @Test
    void movedBlocksKeepTheirSpelling() {
        assertEdit(
                "-   c &amp;\n    * d\n-   b\n-   a\n",
                "-   a\n-   b\n-   c &amp;\n    * d\n",
                change(ListBlock.class, list -> with(list, Collections::reverse)));
        assertEdit(
                "*  [x] b &amp;\n*  [x] a\n",
                "*  [ ] a\n*  [ ] b &amp;\n",
                change(ListItem.class, item -> item.withTask(ListItem.Task.CHECKED))
                        .andThen(children(ListBlock.class, Collections::reverse)));
        assertEdit("> a *\n>   &copy;\n", "a *\n  &copy;\n", change(Paragraph.class, BlockQuote::of));
        assertEdit(
                "a *\nb\n\n*  c\n\n   d\n",
                "> a *\nb\n>\n> *  c\n>\n>    d\n",
                document -> document.withChildren(document.child(0).children()));
    }

    @Test
    void codeKeepsItsFenceAndItsOtherLines() {
        String source = "- ~~~~ js  \n  a\n\tb\n  ~~~~~\n";
        assertEdit(source.replace("js", "ts"), source, change(CodeBlock.class, code -> code.withInfo("ts")));
        assertEdit(
                source.replace("a", "x\n  y"),
                source,
                change(CodeBlock.class, code -> code.withLiteral(code.literal().replace("a", "x\ny"))));
        assertEdit("\tx\n\tb\n", "\ta\n\tb\n", change(CodeBlock.class, code -> code.withLiteral("x\nb")));
    }

    @Test
    void tablesKeepTheirOtherRows() {
        String source = "> a   | b\n> :---|--\n> c   |     |\n";
        TableRow row = TableRow.of(
                false, TableCell.of(TableCell.Alignment.LEFT, Text.of("|")), TableCell.of(TableCell.Alignment.NONE));
        assertEdit(source.replace("> c", "> | \\| |  |\n> c"), source, children(Table.class, rows -> rows.add(1, row)));
        assertEdit(
                source.replace("|     |", "| d   |"),
                source,
                change(
                        TableCell.class,
                        cell -> cell.childCount() == 0 ? cell.withChildren(List.of(Text.of("d"))) : cell));
    }

    @Test
    void whatMarkdownCannotSayDoesNotReformatTheRest() {
        Document lists = children(Document.class, blocks -> blocks.remove(1))
                .apply(MARKDOWN.parse("*  a\n\nb\n\n*  c\n\n&copy;"));
        assertEquals("*  a\n\n-  c\n\n&copy;", MARKDOWN.toSource(lists));
        Document single =
                children(ListBlock.class, items -> items.remove(1)).apply(MARKDOWN.parse("*  &copy;\n\n*  b\n"));
        assertEquals("*  &copy;\n", MARKDOWN.toSource(single));
    }

    @Test
    void partsHaveSpans() {
        String source =
                "> [a](\n> <b c>\n> 'd\\'') ![e][F] [f] <http://g> [^n]\n\n[f]: h\n(i)\n\n[^n]: x\n\n~~~ j k \n~~~";
        Document tree = MARKDOWN.parse(source);
        List<String> parts = new ArrayList<>();
        for (Node node : tree.descendants(Node.class)) {
            for (Span span : List.of(
                    tree.labelSpan(node), tree.destinationSpan(node), tree.titleSpan(node), tree.infoSpan(node))) {
                if (span.isPresent()) {
                    parts.add(source.substring(span.start(), span.end()));
                }
            }
        }
        assertEquals(List.of("b c", "d\\'", "F", "f", "http://g", "n", "f", "h", "i", "n", "j k"), parts);
        assertEquals(Span.NONE, tree.destinationSpan(Link.of("b", "")));
    }

    @Test
    void customNodesAreWrittenByTheirWriterOrAsTheyStood() {
        Markdown markdown = Markdown.builder()
                .inlineSyntax(
                        '@', (text, at) -> InlineSyntax.Match.of(2, CustomInline.of("mention", Text.of("somebody"))))
                .writer(
                        CustomInline.class,
                        node -> node.name().equals("spoiler") ? CustomMarkup.around("||", "||") : null)
                .writer(
                        CustomBlock.class,
                        node -> CustomMarkup.around("!!! " + node.name(), "").withLinePrefix("    "))
                .build();
        Block note = CustomBlock.of("note", Paragraph.of(CustomInline.of("spoiler", Text.of("*"))), paragraph("b"));
        Document edited = children(BlockQuote.class, blocks -> blocks.add(note)).apply(markdown.parse(">@a\n"));
        String added = ">\n> !!! note\n>     ||\\*||\n>\n>     b\n";
        assertEquals("> @a\n" + added, markdown.toCommonMark(edited));
        assertEquals(">@a\n" + added, markdown.toSource(edited));
    }

    @Test
    void depthIsNoObstacle() {
        Markdown markdown = Markdown.builder().maxNesting(100_000).build();
        String source = "> - ".repeat(10_000) + "[a](b)";
        Document edited = change(Link.class, link -> link.withDestination("c")).apply(markdown.parse(source));
        assertEquals(source.replace("(b)", "(c)"), markdown.toSource(edited));
    }

    private static Paragraph paragraph(String text) {
        return Paragraph.of(Text.of(text));
    }

    private static <N extends Node> Function<Document, Document> change(Class<N> type, Function<N, Node> change) {
        return document -> type == Document.class
                ? (Document) change.apply(type.cast(document))
                : document.transform(node -> type.isInstance(node) ? change.apply(type.cast(node)) : node);
    }

    private static Function<Document, Document> children(Class<? extends Node> type, Consumer<List<Node>> change) {
        return change(type, node -> with(node, change));
    }

    private static Node with(Node parent, Consumer<List<Node>> change) {
        List<Node> children = new ArrayList<>(parent.children());
        change.accept(children);
        return parent.withChildren(children);
    }

    private static void assertEdit(String expected, String source, Function<Document, Document> edit) {
        Document edited = edit.apply(MARKDOWN.parse(source));
        assertEquals(expected, MARKDOWN.toSource(edited));
        assertTrue(MARKDOWN.parse(expected).equalsIgnoringSpans(edited));
    }
}
