package dev.twinmark.model.ruling;

import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.BlockQuote;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.IndentedCode;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Block.ThematicBreak;
import dev.twinmark.model.tree.Inline.Emphasis;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rulings on numbered rules that say more than they mean. They are found from the tree and the source alone. */
final class ProseRulings {
    private ProseRulings() {}

    private static final int CODE_INDENT = 4;

    static final List<Detector> ALL = List.of(
            Detector.of("dedented-line-starts-block", parse -> blocksUnderItemText(parse.document)),
            Detector.of("prefix-moves-tab-stops", parse -> narrowedTabs(parse.document)),
            Detector.of("nesting-minimized-per-pairing", parse -> avoidableNestings(parse.document)));

    /** Where a block starts on the line after the paragraph that ends a list. The text has examples of lists and breaks there, so they need no ruling. */
    private static Stream<Span> blocksUnderItemText(Document document) {
        LineMap lines = new LineMap(document.source());
        return document.all(Block.class)
                .map(Node::children)
                .flatMap(blocks -> IntStream.range(1, blocks.size())
                        .filter(at -> blocks.get(at - 1) instanceof ListBlock list
                                && endsInParagraph(list)
                                && !(blocks.get(at) instanceof ListBlock || blocks.get(at) instanceof ThematicBreak)
                                && lines.line(blocks.get(at).span().start())
                                        == lines.line(list.span().end()) + 1)
                        .map(at -> blocks.get(at).span().start())
                        .mapToObj(start -> new Span(start, start + 1)));
    }

    private static boolean endsInParagraph(Node node) {
        List<? extends Node> children = node.children();
        return node instanceof Paragraph
                || ((node instanceof ListBlock || node instanceof ListItem)
                        && !children.isEmpty()
                        && endsInParagraph(children.get(children.size() - 1)));
    }

    /** Tabs after a marker and its space that would make the container's first block code, were they at the margin. */
    private static Stream<Span> narrowedTabs(Document document) {
        String source = document.source();
        return document.all(Block.class)
                .filter(block -> block instanceof BlockQuote || block instanceof ListItem)
                .flatMap(container -> container.children().stream().limit(1))
                .filter(first -> !(first instanceof IndentedCode))
                .map(first -> first.span().start())
                .filter(start -> IntStream.range(0, CODE_INDENT)
                        .anyMatch(spaces -> source.startsWith(" \t" + " ".repeat(spaces), start - spaces - 2)))
                .map(start -> source.lastIndexOf('\t', start))
                .map(tab -> new Span(tab, tab + 1));
    }

    /** Two nested spans that share a run at one end, where a spare delimiter at the other would allow one strong span. */
    private static Stream<Span> avoidableNestings(Document document) {
        String source = document.source();
        return document.all(Emphasis.class)
                .filter(outer -> {
                    String two = String.valueOf(outer.delimiter()).repeat(2);
                    return (nests(outer, outer.children().size() - 1)
                                    && source.startsWith(two, outer.span().start() - 1))
                            || (nests(outer, 0)
                                    && source.startsWith(two, outer.span().end() - 1));
                })
                .map(Node::span);
    }

    private static boolean nests(Emphasis outer, int child) {
        return outer.children().get(child) instanceof Emphasis inner && inner.delimiter() == outer.delimiter();
    }
}
