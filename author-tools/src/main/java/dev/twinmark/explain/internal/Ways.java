package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The ways out of a mistake.
 *
 * @param evident the one among them that gives what the author evidently meant, if there is one
 */
public record Ways(Optional<Advice> evident, List<Advice> all) {
    public static final Ways NONE = new Ways(Optional.empty(), List.of());

    public static Ways evident(Optional<Advice> way) {
        return new Ways(way, way.stream().toList());
    }

    /** With one more, for the author to choose. */
    public Ways and(Optional<Advice> other) {
        return new Ways(evident, Stream.concat(all.stream(), other.stream()).toList());
    }

    public Ways evidentOnlyIf(boolean sure) {
        return sure ? this : new Ways(Optional.empty(), all);
    }
}
