package dev.twinmark.equivalence.laws;

import dev.twinmark.equivalence.Visible;
import dev.twinmark.equivalence.compare.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What came of putting a law to one document. */
record Trial(boolean applies, Optional<CounterExample> broken) {
    /** A side condition of the law is not met. */
    static final Trial EXEMPT = new Trial(false, Optional.empty());

    static final Trial HOLDS = new Trial(true, Optional.empty());

    static Trial broken(String markdown, String derivedFrom, String expected, String actual) {
        return new Trial(true, Optional.of(new CounterExample(markdown, derivedFrom, expected, actual)));
    }

    static Trial sameText(String markdown, String derivedFrom, String expected, String actual) {
        return expected.equals(actual)
                ? HOLDS
                : broken(markdown, derivedFrom, Visible.line(expected), Visible.line(actual));
    }

    static Trial sameBlocks(String markdown, String derivedFrom, List<Shape> expected, List<Shape> actual) {
        return expected.equals(actual) ? HOLDS : broken(markdown, derivedFrom, outline(expected), outline(actual));
    }

    /** This trial if it broke the law, or else the other. */
    Trial and(Trial other) {
        return broken.isPresent() ? this : other;
    }

    static String outline(List<Shape> nodes) {
        return nodes.stream().map(Trial::outline).collect(Collectors.joining(", "));
    }

    private static String outline(Shape node) {
        return node.kind()
                + (node.end() == 0 ? "" : " " + node.start() + ".." + node.end())
                + node.attributes().stream()
                        .map(value -> " \"" + Visible.line(value) + '"')
                        .collect(Collectors.joining())
                + (node.children().isEmpty() ? "" : " (" + outline(node.children()) + ")");
    }
}
