package dev.twinmark.differential.mutant;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.differential.suite.Suite;
import dev.twinmark.differential.suite.SuiteCase;
import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** The mutants of the CommonMark grammar, which of them count, and the suite that is to notice those. */
public final class Census {
    public static final Mutants MUTANTS = new Mutants(Model.commonMark());
    private static final Equivalents EQUIVALENTS = new Equivalents(MUTANTS);

    private Census() {}

    /** Why the mutant does not count, if it does not. */
    static Optional<String> exemption(Mutant mutant) {
        return EQUIVALENTS
                .reason(mutant)
                .or(() -> mutant.isWellFormed() ? Optional.empty() : Optional.of("are ill-formed"));
    }

    /** So many of those that count, in the order of a seeded shuffle. */
    public static List<Mutant> sample(long seed, int size) {
        List<Mutant> all = new ArrayList<>(MUTANTS.all());
        Collections.shuffle(all, new Random(seed));
        return all.stream()
                .filter(mutant -> exemption(mutant).isEmpty())
                .limit(size)
                .toList();
    }

    public static List<String> suite() {
        return Suite.of(Options.COMMONMARK).stream().map(SuiteCase::markdown).toList();
    }

    /** Each mutant in {@code survivors.txt}, with the reason that stands above it. */
    static Map<String, String> survivors() {
        try (InputStream file = Census.class.getResourceAsStream("survivors.txt")) {
            Map<String, String> reasons = new LinkedHashMap<>();
            String reason = "";
            for (String line : new String(file.readAllBytes(), UTF_8).lines().toList()) {
                if (line.startsWith("    ")) {
                    reasons.put(line.strip(), reason);
                } else if (!line.isBlank()) {
                    reason = line;
                }
            }
            return reasons;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
