package dev.twinmark.equivalence.shrink;

import dev.twinmark.equivalence.Sample;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Offers jqwik a plainer dialect first, and then a simpler text. */
record ShrinkableSample(Sample value) implements Shrinkable<Sample> {
    @Override
    public Stream<Shrinkable<Sample>> shrink() {
        Stream<Sample> plainer = value.dialect().words().stream()
                .map(word -> new Sample(value.markdown(), value.dialect().without(word)));
        return Stream.concat(plainer, Reductions.of(value.markdown()).map(value::with))
                .map(ShrinkableSample::new);
    }

    @Override
    public ShrinkingDistance distance() {
        String text = value.markdown();
        return ShrinkingDistance.of(value.dialect().words().size(), text.length(), Reductions.oddness(text));
    }
}
