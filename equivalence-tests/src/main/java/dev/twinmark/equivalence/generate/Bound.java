package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import java.util.List;

/**
 * Every sequence of up to {@code length} pieces, between a fixed start and end, in each of some dialects.
 *
 * @param pieces characters, tokens or whole lines
 */
public record Bound(String name, String start, List<String> pieces, int length, String end, List<Dialect> dialects) {
    /** How many samples there are. */
    public long count() {
        long sequences = 0;
        for (int i = 0; i <= length; i++) {
            sequences = Math.addExact(Math.multiplyExact(sequences, pieces.size()), 1);
        }
        return sequences * dialects.size();
    }

    /** The sample with this number below {@link #count()}. Shorter sequences come first. */
    public Sample get(long index) {
        StringBuilder text = new StringBuilder(start);
        for (long rest = index / dialects.size(); rest > 0; rest = (rest - 1) / pieces.size()) {
            text.append(pieces.get((int) ((rest - 1) % pieces.size())));
        }
        return new Sample(text.append(end).toString(), dialects.get((int) (index % dialects.size())));
    }

    /** The same pieces up to another length. */
    public Bound upTo(int otherLength) {
        return new Bound(name, start, pieces, otherLength, end, dialects);
    }

    /** The longest form of this bound that has at most this many samples. */
    public Bound within(long samples) {
        return count() <= samples || length == 0 ? this : upTo(length - 1).within(samples);
    }
}
