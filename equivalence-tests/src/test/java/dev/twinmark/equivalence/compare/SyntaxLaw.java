package dev.twinmark.equivalence.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.BlockSyntax.Start;
import dev.twinmark.CodeBlock;
import dev.twinmark.Container;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.Mark;
import dev.twinmark.Markdown;
import dev.twinmark.ThematicBreak;
import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * The model has no syntax hooks, but a hook can imitate a construct that it has. Each law writes such a construct with
 * {@code %} for its own character, and expects the same nodes at the same places.
 */
public enum SyntaxLaw {
    DELIMITERS_CAN_IMITATE_MARK('=', "mark") {
        @Override
        String document(Random random) {
            String text =
                    draw(random, 12, "==", "==", "==", "a", "é", " ", ".", "*", "**", "[", "](u)", "`", "\\=", "\nb");
            return "b " + text.replaceAll("(?<!\\\\)={3,}", "==").replaceAll("\\\\={4,}", "\\\\===");
        }

        @Override
        void imitate(Markdown.Builder builder) {
            // The first never occurs. It is there so that the second must be told from another.
            builder.delimiterSyntax('^', 1, 1, (length, children) -> null)
                    .delimiterSyntax('%', 2, 2, (length, children) -> Mark.of(children));
        }
    },

    A_LINE_CAN_IMITATE_A_THEMATIC_BREAK('_', "") {
        @Override
        String document(Random random) {
            return lines(random, "___", "___ ");
        }

        @Override
        void imitate(Markdown.Builder builder) {
            builder.blockSyntax('%', line -> is("%%%", line) ? Start.line(ThematicBreak.of()) : null);
        }
    },

    A_LEAF_CAN_IMITATE_FENCED_CODE('~', "") {
        @Override
        String document(Random random) {
            // A fence takes its own indentation off its lines, and a hook's leaf does not.
            return lines(random, "~~~", "~~~ ").replaceAll("(?m)(^|[>.-] )[ \t]+~", "$1~");
        }

        /** A fence of one line has that line's last space in its span, and a hook's leaf does not. */
        @Override
        boolean isExempt(Shape node) {
            return node.kind().equals("CodeBlock")
                    && node.attributes().equals(List.of("~~~", "", ""))
                    && node.end() - node.start() == "~~~ ".length();
        }

        @Override
        void imitate(Markdown.Builder builder) {
            builder.blockSyntax(
                    '%',
                    line -> is("%%%", line)
                            ? Start.leafUntil(next -> is("%%%", next), literal -> CodeBlock.of(literal, ""))
                            : null);
        }
    },

    A_CLOSED_CONTAINER_CAN_IMITATE_COLONS(':', "containers") {
        @Override
        String document(Random random) {
            return lines(random, "::: é", ":::");
        }

        /** A line of colons that closes nothing is never lazy. Colons close the outermost, and a hook the innermost. */
        @Override
        boolean isExempt(Shape node) {
            return node.kind().equals("Container")
                    ? node.walk().skip(1).anyMatch(inner -> inner.kind().equals("Container"))
                    : node.kind().equals("Text") && node.attributes().get(0).equals(":::");
        }

        @Override
        void imitate(Markdown.Builder builder) {
            builder.blockSyntax(
                    '%',
                    line -> is("%%% é", line)
                            ? Start.containerUntil(next -> is("%%%", next), blocks -> Container.of("é", "", blocks))
                            : null);
        }
    },

    AN_INDENTED_CONTAINER_CAN_IMITATE_A_FOOTNOTE('[', "footnotes") {
        @Override
        String document(Random random) {
            // A footnote's lines are indented from its container, and those of a hook's block from its first line.
            return lines(random, "[^a]:", "[^a]:").replaceAll("(?m)(^|[>.-] )[ \t]+\\[", "$1[");
        }

        @Override
        boolean isExempt(Shape node) {
            return node.kind().equals("FootnoteReference");
        }

        @Override
        void imitate(Markdown.Builder builder) {
            builder.blockSyntax(
                    '%',
                    line -> is("%^a]:", line)
                            ? Start.containerIndented(4, blocks -> FootnoteDefinition.of("a", blocks))
                            : null);
        }
    };

    private final char character;
    private final String extension;

    SyntaxLaw(char character, String extension) {
        this.character = character;
        this.extension = extension;
    }

    abstract String document(Random random);

    abstract void imitate(Markdown.Builder builder);

    /** Whether the law says nothing of a document that has this node. */
    boolean isExempt(Shape node) {
        return false;
    }

    /** Fails unless the law holds for a seed's document, whose tree an oracle gives. Returns whether it applied. */
    public boolean check(long seed, Function<Sample, Shape> oracle) {
        String original = document(new Random(seed * 0x9E3779B97F4A7C15L));
        String imitation = original.replace(character, '%');
        Markdown.Builder builder = Markdown.builder();
        imitate(builder);
        Markdown markdown = builder.build();
        Shape expected = oracle.apply(new Sample(original, Dialect.parse(extension)));
        if (expected.walk().anyMatch(this::isExempt)) {
            return false;
        }
        Document tree = markdown.parse(imitation);
        assertEquals(imitated(expected), imitated(FastShapes.of(tree)), original);
        String html = markdown.toHtml(tree);
        assertEquals(html, markdown.toHtml(imitation), original);
        assertEquals(html, new String(markdown.toHtml(imitation.getBytes(UTF_8)), UTF_8), original);
        return true;
    }

    /** A node that a hook makes does not know its marker, which is the first attribute of these two kinds. */
    private Shape imitated(Shape node) {
        return new Shape(
                node.kind(),
                node.attributes().stream()
                        .skip(List.of("CodeBlock", "ThematicBreak").contains(node.kind()) ? 1 : 0)
                        .map(value -> value.replace(character, '%'))
                        .toList(),
                node.start(),
                node.end(),
                node.children().stream().map(this::imitated).toList());
    }

    private static boolean is(String marker, CharSequence line) {
        return line.toString().stripTrailing().equals(marker);
    }

    private static String lines(Random random, String opening, String closing) {
        StringBuilder text = new StringBuilder();
        for (int left = 1 + random.nextInt(7); left > 0; left--) {
            text.append(draw(random, 2, "", "", "", "> ", "- ", "1. ", "  ", "    ", "\t"))
                    .append(draw(random, 1, opening, opening, closing, "a", "漢 ", "", "", "# b"))
                    .append('\n');
        }
        return text.toString();
    }

    private static String draw(Random random, int most, String... pieces) {
        StringBuilder text = new StringBuilder();
        random.ints(1 + random.nextInt(most), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
        return text.toString();
    }
}
