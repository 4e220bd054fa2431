package dev.twinmark.equivalence.compare;

import dev.twinmark.equivalence.Visible;
import java.util.List;
import java.util.stream.Stream;

/**
 * A node of either parser's tree, with all that it keeps.
 *
 * @param attributes as docs/tree.md lists them for this kind, each as a string
 */
public record Shape(String kind, List<String> attributes, int start, int end, List<Shape> children) {

    /** This node and all below it, in source order. */
    public Stream<Shape> walk() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Shape::walk));
    }

    /** The same tree with every span empty, for laws that move text. */
    public Shape withoutSpans() {
        return new Shape(
                kind,
                attributes,
                0,
                0,
                children.stream().map(Shape::withoutSpans).toList());
    }

    /** One node a line. Different trees give different text. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        write("", text);
        return text.toString();
    }

    private void write(String indentation, StringBuilder text) {
        text.append(indentation)
                .append(kind)
                .append(' ')
                .append(start)
                .append("..")
                .append(end);
        attributes.forEach(
                value -> text.append(" \"").append(Visible.line(value)).append('"'));
        text.append('\n');
        children.forEach(child -> child.write(indentation + "  ", text));
    }
}
