package dev.twinmark.benchmarks.hostile;

import java.util.List;
import java.util.stream.Stream;

/** The catalogue of hostile shapes. */
public final class Shapes {
    private Shapes() {}

    public static List<Shape> all() {
        return Stream.of(
                        InlineShapes.all(),
                        LinkShapes.all(),
                        BlockShapes.all(),
                        ExtensionShapes.all(),
                        OptionShapes.all(),
                        DenseShapes.all())
                .flatMap(List::stream)
                .toList();
    }
}
