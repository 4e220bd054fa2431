package dev.twinmark.differential.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.differential.Oracle;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** Makes a {@link Baseline} as a run goes, and turns one back into documents. */
final class Passes {
    private final long seed;
    private final BitSet passed = new BitSet();
    private final BitSet tried = new BitSet();
    private final long[] checksums = new long[Baseline.MOST_CASES];
    private final long settings;

    Passes(long seed, Oracle oracle) {
        this.seed = seed;
        this.settings = checksum(oracle.model().options().settings() + " " + oracle.comparison());
    }

    synchronized void note(long number, String markdown, boolean right) {
        if (number < Baseline.MOST_CASES) {
            tried.set((int) number);
            passed.set((int) number, right);
            checksums[(int) number] = checksum(markdown);
        }
    }

    synchronized Optional<Baseline> baseline() {
        int cases = tried.nextClearBit(0);
        long checksum = settings;
        for (int i = 0; i < cases; i++) {
            checksum = 31 * checksum + checksums[i];
        }
        String bits = Base64.getEncoder().encodeToString(passed.get(0, cases).toByteArray());
        return cases == 0
                ? Optional.empty()
                : Optional.of(new Baseline(seed, cases, Long.toHexString(checksum), bits, List.of()));
    }

    /** The documents that must pass; or nothing, if they cannot be made again. */
    static Optional<List<String>> documents(Baseline baseline, Oracle oracle) {
        Cases cases = new Cases(oracle.model().options(), baseline.seed());
        BitSet passed = BitSet.valueOf(Base64.getDecoder().decode(baseline.passed()));
        Passes again = new Passes(baseline.seed(), oracle);
        List<String> documents = new ArrayList<>(baseline.fixed());
        for (int i = 0; i < baseline.cases(); i++) {
            String markdown = cases.get(i);
            again.note(i, markdown, passed.get(i));
            if (passed.get(i)) {
                documents.add(markdown);
            }
        }
        return again.baseline()
                .filter(made -> made.checksum().equals(baseline.checksum()))
                .map(same -> documents);
    }

    private static long checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(UTF_8));
        return crc.getValue();
    }
}
