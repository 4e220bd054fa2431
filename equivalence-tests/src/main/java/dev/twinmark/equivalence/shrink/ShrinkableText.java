package dev.twinmark.equivalence.shrink;

import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Offers {@link Reductions} to jqwik. */
record ShrinkableText(String value) implements Shrinkable<String> {
    @Override
    public Stream<Shrinkable<String>> shrink() {
        return Reductions.of(value).map(ShrinkableText::new);
    }

    @Override
    public ShrinkingDistance distance() {
        return ShrinkingDistance.of(value.length(), Reductions.oddness(value));
    }
}
