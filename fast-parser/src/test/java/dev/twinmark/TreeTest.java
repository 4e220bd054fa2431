package dev.twinmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Reading, building and transforming trees. */
class TreeTest {
    private static final Markdown MARKDOWN = MarkdownTest.everyExtension().build();

    @Test
    void aWalkAndATransformationCanSeeAncestors() {
        Document tree = Markdown.commonMark().parse("a\n> [b](c)");
        List<String> paths = new ArrayList<>();
        tree.walkWithAncestors((node, ancestors) -> {
            if (node instanceof Text) {
                paths.add(ancestors.stream()
                        .map(outer -> outer.getClass().getSimpleName())
                        .toList()
                        .toString());
            }
        });
        assertEquals(List.of("[Paragraph, Document]", "[Link, Paragraph, BlockQuote, Document]"), paths);

        Document edited = tree.flatTransformWithAncestors(
                (node, ancestors) -> List.of(ancestors.get(0) instanceof Link ? Text.of("d") : node));
        assertEquals("a\nd", edited.text());
    }

    @Test
    void positionsCountEveryLineEndingButNoByteOrderMark() {
        Document document = MARKDOWN.parse("\uFEFFa\r\n𝄞b\rc\n");
        assertEquals(
                List.of("1:1", "1:1", "1:2", "2:1", "2:3", "3:1", "4:1"),
                Stream.of(0, 1, 2, 4, 6, 8, 10)
                        .map(offset -> document.position(offset).toString())
                        .toList());
        assertThrows(IndexOutOfBoundsException.class, () -> document.position(11));
    }

    @Test
    void aWalkEntersParentsFirstAndLeavesThemLast() {
        List<String> events = new ArrayList<>();
        MARKDOWN.parse("a *b*\n\n> c").walk(new Visitor() {
            @Override
            public void visit(Text text) {
                events.add(text.literal());
            }

            @Override
            public void visitOther(Node node) {
                events.add(node.getClass().getSimpleName());
            }

            @Override
            public boolean descendInto(Node node) {
                return !(node instanceof BlockQuote);
            }

            @Override
            public void leave(Node node) {
                events.add("/");
            }
        });
        assertEquals("Document,Paragraph,a ,/,Emphasis,b,/,/,/,BlockQuote,/,/", String.join(",", events));
    }

    @Test
    void equalityCoversPropertiesChildrenAndSpans() {
        Document tree = MARKDOWN.parse("*a*");
        assertEquals(tree, MARKDOWN.parse("*a*"));
        assertEquals(tree.hashCode(), MARKDOWN.parse("*a*").hashCode());
        assertNotEquals(tree, MARKDOWN.parse(" *a*"));
        assertTrue(tree.equalsIgnoringSpans(MARKDOWN.parse(" *a*")));
        for (String other : List.of("_a_", "*b*", "**a**", "*a*b")) {
            assertFalse(tree.equalsIgnoringSpans(MARKDOWN.parse(other)), other);
        }
    }

    @Test
    void toStringShowsTheWholeTree() {
        assertEquals(
                "(Document 0..5 (Heading 0..5 level=1 style=ATX (Text 2..5 literal=\"\\\"a\\\"\")))",
                MARKDOWN.parse("# \"a\"").toString());
    }

    @Test
    void aTreeCannotBeChangedThroughItsLists() {
        List<Inline> inlines = new ArrayList<>(List.of(Text.of("a")));
        Paragraph paragraph = Paragraph.of(inlines);
        inlines.clear();

        assertEquals(List.of(Text.of("a")), paragraph.children());
        assertThrows(
                UnsupportedOperationException.class, () -> paragraph.children().set(0, Text.of("b")));
    }

    @Test
    void aHandBuiltTreeEqualsTheParsedOne() {
        Document built = Document.of(
                Heading.of(2, Text.of("a"), Text.of(""), Text.of("\0\uD800")),
                ListBlock.of(
                        '.',
                        3,
                        true,
                        ListItem.of(Paragraph.of(CodeSpan.of("b"))).withTask(ListItem.Task.CHECKED)),
                CodeBlock.of("c\r\nd", "java"));

        assertTrue(
                built.equalsIgnoringSpans(MARKDOWN.parse("## a\uFFFD\uFFFD\n3. [x] `b`\n```java\nc\nd\n```")),
                built::toString);
        assertEquals(Span.NONE, built.child(0).span());
    }

    @Test
    void aTreeThatCouldNotBeRenderedIsRefused() {
        TableCell cell = TableCell.of(TableCell.Alignment.NONE);
        List<Executable> attempts = List.of(
                () -> Heading.of(7),
                () -> Document.of(ListItem.of()),
                () -> ListBlock.of('-', 1, true),
                () -> ListBlock.of('x', 1, true, ListItem.of()),
                () -> ListBlock.of('.', -1, true, ListItem.of()),
                () -> Table.of(TableRow.of(false, cell)),
                () -> Table.of(TableRow.of(true, cell), TableRow.of(false, cell, cell)),
                () -> Text.of("a").withChildren(List.of(Text.of("b"))),
                () -> Definition.of("a]", "", ""),
                () -> FootnoteReference.of("a b"),
                () -> MARKDOWN.parse("*a*").transform(node -> node instanceof Text ? Paragraph.of() : node));
        attempts.forEach(attempt -> assertThrows(IllegalArgumentException.class, attempt));
    }

    @Test
    void aTransformationSharesWhatItKeepsAndMergesText() {
        Document before = MARKDOWN.parse("a *b* c\n\n> d");
        Document after = before.flatTransform(node -> node instanceof Emphasis ? node.children() : List.of(node));

        assertEquals(
                "(Paragraph 0..7 (Text 0..7 literal=\"a b c\"))", after.child(0).toString());
        assertSame(before.child(1), after.child(1));
        assertEquals(before.source(), after.source());
    }

    @Test
    void everyKindOfNodeSurvivesBeingCopied() {
        Document tree = MARKDOWN.parse(MarkdownTest.EVERYTHING);
        assertEquals(tree, tree.transform(node -> node.withChildren(node.children())));
    }

    @Test
    void aNodeFromAnotherDocumentIsRenderedWithoutAPosition() {
        Markdown markdown = Markdown.builder().sourcePositions(true).build();
        Document moved = Document.of((Block) markdown.parse("a").child(0));

        assertEquals("<p>a</p>\n", markdown.toHtml(moved));
        assertFalse(markdown.toJson(moved).contains("position"));
    }
}
