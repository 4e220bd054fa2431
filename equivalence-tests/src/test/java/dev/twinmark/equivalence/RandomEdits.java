package dev.twinmark.equivalence;

import dev.twinmark.Block;
import dev.twinmark.BlockQuote;
import dev.twinmark.CodeBlock;
import dev.twinmark.CodeSpan;
import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.Emphasis;
import dev.twinmark.Heading;
import dev.twinmark.Image;
import dev.twinmark.Inline;
import dev.twinmark.Link;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.Strong;
import dev.twinmark.TableCell;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Edits a tree at random: it changes, inserts, deletes, moves, wraps and unwraps nodes, and takes some from another. */
final class RandomEdits {
    private static final List<String> STRINGS = List.of(
            "new",
            "two words",
            "",
            " ",
            "*",
            "_a_",
            "[a]",
            "1. ",
            "# ",
            "`",
            "a|b",
            "&amp;",
            "<b>",
            "(",
            "\"'",
            "\\",
            "\n",
            "```\n",
            "$",
            "www.a.b",
            "中",
            "-",
            "\t");

    private final Random random;
    private final List<Node> own;
    private final List<Node> foreign;

    private RandomEdits(Document document, Document other, long seed) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.own = document.descendants(Node.class);
        this.foreign = other.descendants(Node.class);
    }

    /** One to three edits. */
    static Document apply(Document document, Document other, long seed) {
        RandomEdits edits = new RandomEdits(document, other, seed);
        Document edited = document;
        for (int left = 1 + edits.random.nextInt(3); left > 0; left--) {
            edited = edits.once(edited);
        }
        return edited;
    }

    private Document once(Document document) {
        int count = document.descendants(Node.class).size();
        int[] until = {random.nextInt(count + 1)};
        try {
            return until[0] == count
                    ? document.withChildren(rearranged(document))
                    : document.flatTransform(node -> until[0]-- == 0 ? replacement(node) : List.of(node));
        } catch (IllegalArgumentException noSuchTree) {
            return document;
        }
    }

    private List<? extends Node> replacement(Node node) {
        return switch (random.nextInt(10)) {
            case 0 -> List.of();
            case 1 -> List.of(node, like(node));
            case 2 -> List.of(like(node), node);
            case 3 -> List.of(like(node));
            case 4 -> List.of(node.childCount() > 0 ? node.withChildren(rearranged(node)) : wrapped(node));
            case 5 -> random.nextBoolean() ? List.of(wrapped(node)) : node.children();
            default -> List.of(changed(node));
        };
    }

    private List<Node> rearranged(Node parent) {
        List<Node> children = new ArrayList<>(parent.children());
        if (children.size() < 2) {
            children.add(like(children.isEmpty() ? Paragraph.of() : children.get(0)));
        }
        Collections.swap(children, random.nextInt(children.size()), random.nextInt(children.size()));
        return children;
    }

    /** A node that can stand where another does: from this document, from the other, or built by hand. */
    private Node like(Node node) {
        List<Node> fitting = (random.nextBoolean() ? own : foreign)
                .stream().filter(other -> level(other) == level(node)).toList();
        if (!fitting.isEmpty() && random.nextInt(3) > 0) {
            return pick(fitting);
        }
        Text text = Text.of("x" + pick(STRINGS));
        if (node instanceof Inline) {
            return pick(List.of(text, Strong.of(text), Link.of(pick(STRINGS), "", text), CodeSpan.of("c")));
        } else if (node instanceof ListItem) {
            return ListItem.of(Paragraph.of(text));
        }
        return pick(List.of(
                Paragraph.of(text),
                Heading.of(2, text),
                CodeBlock.of(pick(STRINGS), ""),
                Definition.of("a", "/new", "")));
    }

    private static Class<?> level(Node node) {
        boolean part = node instanceof ListItem || node instanceof TableRow || node instanceof TableCell;
        return part ? node.getClass() : node instanceof Block ? Block.class : Inline.class;
    }

    private Node wrapped(Node node) {
        if (node instanceof Block block) {
            return random.nextBoolean() ? BlockQuote.of(block) : ListBlock.of('-', 1, true, ListItem.of(block));
        }
        return random.nextBoolean() ? Emphasis.of((Inline) node) : Link.of("/u", "", (Inline) node);
    }

    private Node changed(Node node) {
        String string = pick(STRINGS);
        boolean heads = random.nextBoolean();
        if (node instanceof Text text) {
            return text.withLiteral(spliced(text.literal(), string));
        } else if (node instanceof Link link) {
            return heads ? link.withDestination(string) : link.withTitle(string);
        } else if (node instanceof Image image) {
            return heads ? image.withDestination(string) : image.withTitle(string);
        } else if (node instanceof Definition definition) {
            return heads ? definition.withDestination(string) : definition.withTitle(string);
        } else if (node instanceof CodeBlock code) {
            return heads ? code.withInfo(string) : code.withLiteral(spliced(code.literal(), string));
        } else if (node instanceof Heading heading) {
            return heading.withLevel(1 + random.nextInt(3));
        } else if (node instanceof ListBlock list) {
            List<ListItem> items =
                    list.children().stream().map(ListItem.class::cast).toList();
            return heads
                    ? list.withTight(!list.tight())
                    : ListBlock.of("*.)".charAt(random.nextInt(3)), pick(List.of(1, 10)), list.tight(), items);
        } else if (node instanceof ListItem item) {
            return item.withTask(pick(List.of(ListItem.Task.values())));
        }
        return node.childCount() > 0 || node instanceof TableCell
                ? node.withChildren(List.of(like(node.childCount() > 0 ? node.child(0) : Text.of("a"))))
                : like(node);
    }

    private String spliced(String text, String string) {
        int from = random.nextInt(text.length() + 1);
        return text.substring(0, from) + string + text.substring(Math.min(text.length(), from + random.nextInt(3)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
