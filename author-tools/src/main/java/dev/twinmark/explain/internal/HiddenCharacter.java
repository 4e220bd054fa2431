package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Alert;
import dev.twinmark.model.tree.Block.BlockQuote;
import dev.twinmark.model.tree.Block.Container;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.FencedCode;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HeadingStyle;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.MathBlock;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Block.Table;
import dev.twinmark.model.tree.Block.Task;
import dev.twinmark.model.tree.Block.ThematicBreak;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An invisible character that keeps a block's marker from working, or that got into a link's destination. Those beside
 * emphasis and between brackets and parentheses belong to {@link EmphasisRepairs} and {@link LinkRepairs}.
 *
 * @param rule the rule that the text would else have fitted
 */
public record HiddenCharacter(Span span, String rule, String effect, Ways ways) {
    /** The markers and spacing with which a line starts, up to its first word. */
    private static final Pattern MARKERS =
            Pattern.compile("(?:[ \\t" + Invisible.ANY + "]++|[-+*_=#>|:`~]++|[0-9]{1,9}[.)]|\\[[ xX" + Invisible.SPACES
                    + "]]|\\[![A-Z]++]|\\[[^\\[\\]]++]:|\\$\\$)++");

    private static final Pattern SPACING = Pattern.compile("[ \\t" + Invisible.ANY + "]*+");
    private static final Pattern FENCE = Pattern.compile(SPACING + "(?:```++|~~~++)" + SPACING + "$");
    private static final Pattern AT_EDGE_OF_DESTINATION =
            Pattern.compile("(?:(?<=]\\(|]:|]: )[" + Invisible.ANY + "]++|[" + Invisible.ANY + "]++(?=\\)?$|\"))");

    public String name(Source source) {
        return Invisible.name(source.text().charAt(span.start()));
    }

    /** In the order of their blocks. */
    public static List<HiddenCharacter> in(Parse parse) {
        List<HiddenCharacter> found = new ArrayList<>();
        for (Block leaf : parse.leaves()) {
            if (Invisible.firstIn(parse.source(), leaf.span()).isPresent()) {
                found.addAll(besideMarkers(parse, leaf));
                leaf.walk().forEach(node -> inDestination(parse, node).ifPresent(found::add));
            }
        }
        return found;
    }

    /** The lines of a block are mended together, since the second item of a list may start only after the first. */
    private static List<HiddenCharacter> besideMarkers(Parse parse, Block leaf) {
        Source source = parse.source();
        if (!(leaf instanceof Paragraph
                || leaf instanceof FencedCode
                || (leaf instanceof Heading heading && heading.style() == HeadingStyle.SETEXT))) {
            return List.of();
        }
        List<Span> heads = source.linesOf(leaf).stream()
                .flatMap(line -> source.lookingAt(leaf instanceof FencedCode ? FENCE : MARKERS, line).stream())
                .map(Source::spanOf)
                .filter(head -> firstMarker(source, head) < head.end()
                        && Invisible.firstIn(source, head).isPresent())
                .toList();
        if (heads.isEmpty()) {
            return List.of();
        }
        List<Edit> edits =
                heads.stream().flatMap(head -> asItLooks(parse, head).stream()).toList();
        Optional<Trial> trial = parse.trials().edited(leaf.span(), edits);
        return heads.stream()
                .flatMap(head -> trial.flatMap(mended -> besideMarker(parse, head, mended)).stream())
                .toList();
    }

    /** A space for each that takes up room, or that stands in place of the one between a marker and a word. */
    private static List<Edit> asItLooks(Parse parse, Span head) {
        Source source = parse.source();
        return IntStream.range(head.start(), head.end())
                .filter(at -> Invisible.is(source.at(at)))
                .mapToObj(at -> {
                    boolean parts = parse.literals().has(at - 1)
                            && "#-+*.)".indexOf(source.before(at)) >= 0
                            && Character.isLetter(source.at(at + 1));
                    boolean spaces = !Invisible.hasZeroWidth(source.at(at))
                            && source.skip(source.restOfLine(at), Invisible::is)
                                    < source.restOfLine(at).end();
                    return new Edit(at, at + 1, parts || spaces ? " " : "");
                })
                .toList();
    }

    private static int firstMarker(Source source, Span head) {
        return source.skip(head, character -> character == ' ' || character == '\t' || Invisible.is(character));
    }

    private static Optional<HiddenCharacter> besideMarker(Parse parse, Span head, Trial mended) {
        Source source = parse.source();
        int marker = firstMarker(source, head);
        Span character = Invisible.firstIn(source, head).orElseThrow();
        char written = source.text().charAt(character.start());
        List<Edit> edits = asItLooks(parse, head);
        String how = (edits.get(0).replacement().isEmpty() ? "remove it" : "write an ordinary space for it")
                + (edits.size() > 1
                        ? ", and mend the " + Words.count(edits.size() - 1, "other") + " on this line likewise."
                        : ".");
        // Ideographic spaces in front are how Chinese and Japanese indent a paragraph.
        boolean indents = written == '\u3000' && character.start() < marker;
        return brought(parse, marker, mended).map(block -> {
            String construct = block instanceof FencedCode && parse.leafAt(marker) instanceof FencedCode
                    ? "the end of the code block"
                    : Words.a(block instanceof ListItem item && item.task() != Task.NONE ? "task" : Words.type(block));
            Advice advice = new Advice("To get " + construct + ", " + how, edits);
            return new HiddenCharacter(
                    character,
                    block.rule(),
                    "keeps the line from being " + construct,
                    Ways.evident(Optional.of(advice)).evidentOnlyIf(!indents));
        });
    }

    /** The block that the marker now belongs to, and did not before. */
    private static Optional<Node> brought(Parse parse, int marker, Trial mended) {
        List<Node> before = parse.around(new Span(marker, marker + 1));
        List<Node> after = mended.around(marker);
        if (parse.leafAt(marker) instanceof FencedCode code) {
            return after.stream()
                    .filter(node -> node instanceof FencedCode
                            && mended.endsOnLineOf(node, marker)
                            && mended.startsAt(node, code.span().start()))
                    .findFirst();
        }
        return after.stream()
                .filter(node -> node instanceof Table
                        || node instanceof Heading
                        || node instanceof ThematicBreak
                        || node instanceof FencedCode
                        || node instanceof MathBlock
                        || node instanceof Definition
                        || node instanceof BlockQuote
                        || node instanceof Alert
                        || node instanceof Container
                        || node instanceof ListItem)
                .filter(node -> before.stream().noneMatch(old -> isSame(old, node, mended)))
                .findFirst();
    }

    private static boolean isSame(Node old, Node node, Trial mended) {
        if (old instanceof ListItem item && node instanceof ListItem other && item.task() != other.task()) {
            return false;
        }
        return old.getClass() == node.getClass()
                && mended.startsOnLineOf(node, old.span().start());
    }

    private static Optional<HiddenCharacter> inDestination(Parse parse, Node node) {
        if (Trees.destination(node).chars().noneMatch(Invisible::is)
                || !(node instanceof Definition
                        || parse.source().text().charAt(node.span().end() - 1) == ')')) {
            return Optional.empty();
        }
        Source source = parse.source();
        int afterText = node.children().isEmpty()
                ? node.span().start()
                : node.children().get(node.children().size() - 1).span().end();
        List<Edit> edits = source.find(
                        AT_EDGE_OF_DESTINATION, new Span(afterText, node.span().end()))
                .map(found -> new Edit(
                        found.start(),
                        found.end(),
                        source.text().startsWith("\"", found.end())
                                        || source.text().startsWith(":", found.start() - 1)
                                ? " "
                                : ""))
                .toList();
        if (edits.isEmpty()) {
            return Optional.empty();
        }
        Optional<Trial> trial = node instanceof Definition
                ? parse.trials().edited(node.span(), edits)
                : parse.trials().inline(node.span(), edits);
        return trial.flatMap(mended -> mended.find(node.getClass(), node.span().start()))
                .filter(mended -> !Trees.destination(mended).equals(Trees.destination(node)))
                .map(mended -> new HiddenCharacter(
                        new Span(edits.get(0).start(), edits.get(0).start() + 1),
                        node.rule(),
                        "became part of the destination",
                        Ways.evident(Optional.of(new Advice(
                                "To get the destination " + Words.quoted(Trees.destination(mended)) + ", take it out.",
                                edits)))));
    }
}
