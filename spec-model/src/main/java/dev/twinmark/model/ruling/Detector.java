package dev.twinmark.model.ruling;

import dev.twinmark.model.tree.Span;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the places that depend on the ruling with this id. */
record Detector(String ruling, Function<Evidence, Stream<Span>> places) {
    static Detector of(String ruling, Function<Evidence, Stream<Span>> places) {
        return new Detector(ruling, places);
    }
}
