package dev.twinmark.benchmarks.growth;

import dev.twinmark.benchmarks.hostile.Operation;
import dev.twinmark.benchmarks.hostile.Repetition;
import dev.twinmark.benchmarks.hostile.Settings;
import dev.twinmark.benchmarks.hostile.Shape;
import java.util.ArrayList;
import java.util.List;

/** A generated pattern that may grow too fast. */
record Candidate(Repetition repetition, Settings settings, Operation operation) {
    /** The limits are raised, since they could only hide growth. */
    Trial trial() {
        return new Trial(new Shape(repetition.toString(), settings, repetition::document), settings, true, operation);
    }

    /** The candidates that lack one setting, one part or one character. */
    List<Candidate> simpler() {
        List<Candidate> simpler = new ArrayList<>();
        for (String word : settings.words()) {
            simpler.add(new Candidate(repetition, settings.without(word), operation));
        }
        List<String> parts = repetition.parts();
        for (int index = 0; index < parts.size(); index++) {
            String part = parts.get(index);
            if (part.length() > 1) {
                simpler.add(withPart(index, ""));
            }
            for (int i = 0; i < part.length(); i++) {
                simpler.add(withPart(index, part.substring(0, i) + part.substring(i + 1)));
            }
        }
        return simpler;
    }

    private Candidate withPart(int index, String part) {
        List<String> parts = new ArrayList<>(repetition.parts());
        parts.set(index, part);
        return new Candidate(Repetition.of(parts), settings, operation);
    }
}
