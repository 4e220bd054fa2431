package dev.twinmark.model.ruling;

import static dev.twinmark.model.ruling.Evidence.isWhitespace;
import static dev.twinmark.model.ruling.Evidence.lastOf;

import dev.twinmark.model.trace.Decision.ContentEnded;
import dev.twinmark.model.trace.Decision.Outranked;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.FencedCode;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HtmlBlock;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.MathBlock;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** Rulings on blocks other than definitions. */
final class BlockRulings {
    private BlockRulings() {}

    static final List<Detector> ALL = List.of(
            Detector.of(
                    "leading-bom",
                    parse -> Stream.of(new Span(0, 1))
                            .filter(first -> parse.document.source().startsWith("\uFEFF"))),
            Detector.of(
                    "nul-in-destination-and-code",
                    parse -> parse.nodes(
                            Inline.class,
                            inline -> inline.children().isEmpty()
                                    && parse.text(inline.span()).contains("\0"))),
            Detector.of("lazy-ordered-marker", BlockRulings::listsOnLazyLines),
            Detector.of("lazy-type7-tag", BlockRulings::lazyLoneTags),
            Detector.of(
                    "tab-split-by-fence-indent",
                    parse -> parse.fired("line.split-tab")
                            .filter(tab -> parse.firedIn("fence.indentation", parse.fromLineStart(tab)))),
            Detector.of("tight-blank-in-unclosed-fence", BlockRulings::blankLinesThatAreCode),
            Detector.of(
                    "empty-item-then-spaces-line",
                    parse -> parse.missed("item.blank-start")
                            .filter(line -> StringUtils.containsAny(parse.text(line), " \t"))),
            Detector.of("spaces-line-in-list-fence", BlockRulings::spacesInFenceInItem),
            Detector.of(
                    "info-trimmed-before-decoding",
                    parse -> parse.nodes(
                            FencedCode.class,
                            code -> !code.info().equals(code.info().strip()))),
            Detector.of(
                    "html-closing-verbatim-tag",
                    parse -> parse.nodes(
                            HtmlBlock.class,
                            html -> startsWithVerbatimEndTag(html.literal().strip()))),
            Detector.of(
                    "html-cdata-lowercase",
                    parse -> parse.missed("tag.cdata").filter(start -> isCdataInAnotherCase(parse.following(start)))),
            Detector.of(
                    "unicode-space-not-trimmed",
                    parse -> parse.nodes(Block.class, block -> hasWhitespaceAtAnEnd(parse, block))));

    /** Lists that end a paragraph on a lazy line, could not have interrupted it, and do not follow another list. */
    private static Stream<Span> listsOnLazyLines(Evidence parse) {

        Set<Integer> starts = parse.decisions(
                        ContentEnded.class, ended -> ended.rule().equals("list"))
                .map(Span::start)
                .collect(Collectors.toSet());
        return parse.nodes(Block.class)
                .flatMap(parent -> neighbours(parent.children()))
                .filter(pair -> !(pair.first() instanceof ListBlock))
                .map(Neighbours::second)
                .filter(node -> node instanceof ListBlock list
                        && starts.contains(list.span().start())
                        && cannotInterrupt(parse, list))
                .map(list -> list.children().get(0).span());
    }

    private static boolean cannotInterrupt(Evidence parse, ListBlock list) {
        String firstLine =
                parse.text(list.children().get(0).span()).lines().findFirst().orElseThrow();
        return (list.ordered() && list.start() != 1) || StringUtils.split(firstLine, " \t").length == 1;
    }

    private record Neighbours(Node first, Node second) {}

    private static Stream<Neighbours> neighbours(List<? extends Node> nodes) {
        return IntStream.range(1, nodes.size()).mapToObj(at -> new Neighbours(nodes.get(at - 1), nodes.get(at)));
    }

    private static Stream<Span> lazyLoneTags(Evidence parse) {
        return parse.decisions(
                Outranked.class,
                tag -> tag.loser().equals("html.block")
                        && parse.firedIn("paragraph.laziness", parse.fromLineStart(tag.span())));
    }

    /** Fences and HTML blocks whose last line is blank, and would else lie between the parts of a tight list. */
    private static Stream<Span> blankLinesThatAreCode(Evidence parse) {
        return parse.nodes(ListBlock.class)
                .filter(ListBlock::tight)
                .flatMap(list -> Stream.concat(
                        neighbours(list.children()),
                        list.children().stream().flatMap(item -> neighbours(item.children()))))
                .map(pair -> lastLeaf(pair.first()))
                .filter(leaf -> leaf instanceof FencedCode || leaf instanceof HtmlBlock || leaf instanceof MathBlock)
                .map(Node::span)
                .filter(span -> Strings.CS.endsWithAny(StringUtils.stripEnd(parse.text(span), " \t>"), "\n", "\r"));
    }

    private static Node lastLeaf(Node node) {
        return (node instanceof ListBlock || node instanceof ListItem)
                        && !node.children().isEmpty()
                ? lastLeaf(lastOf(node.children()))
                : node;
    }

    private static Stream<Span> spacesInFenceInItem(Evidence parse) {
        return parse.nodes(ListItem.class)
                .flatMap(item -> item.children().stream())
                .filter(block -> block instanceof FencedCode code
                        && code.literal().lines().anyMatch(line -> !line.isEmpty() && line.isBlank()))
                .map(Node::span);
    }

    private static boolean startsWithVerbatimEndTag(String html) {
        return Strings.CI.startsWithAny(html, "</pre>", "</script>", "</style>", "</textarea>");
    }

    private static boolean isCdataInAnotherCase(String text) {
        return Strings.CI.startsWith(text, "CDATA[") && !text.startsWith("CDATA[");
    }

    private static boolean hasWhitespaceAtAnEnd(Evidence parse, Block block) {
        if (!(block instanceof Paragraph || block instanceof Heading)
                || block.children().isEmpty()) {
            return false;
        }
        String text = parse.text(
                block.children().get(0).span().through(lastOf(block.children()).span()));
        return isWhitespace(text.charAt(0)) || isWhitespace(text.charAt(text.length() - 1));
    }
}
