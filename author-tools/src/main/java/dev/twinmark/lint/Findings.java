package dev.twinmark.lint;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Collects a document's findings. The first check to speak of a line keeps it, so that one mistake gets one warning. */
final class Findings {
    private final Parse parse;
    private final List<Finding> all = new ArrayList<>();
    private final BitSet takenLines = new BitSet();

    Findings(Parse parse) {
        this.parse = parse;
    }

    /**
     * Adds a finding at {@code at}, about the lines of {@code place}.
     *
     * @param evident the advice that gives what the author evidently meant, if there is one. It becomes the fix only if
     *     the blocks outside the place stay as they are.
     */
    void add(Code code, Span at, Span place, String message, Optional<Advice> evident, List<Advice> advice) {
        int first = parse.source().lineOf(place.start());
        int end = parse.source().lineOf(place.end()) + 1;
        if (!takenLines.get(first, end).isEmpty()) {
            return;
        }
        takenLines.set(first, end);
        Optional<Advice> fix = evident.filter(way -> parse.trials()
                .edited(place, way.edits())
                .filter(trial -> trial.keepsLeavesOutside(withTextAbove(place)))
                .isPresent());
        List<Advice> suggestions =
                advice.stream().filter(way -> !fix.equals(Optional.of(way))).toList();
        all.add(new Finding(code, parse.source().locate(at), message, fix, suggestions));
    }

    /** A line that loses its marker goes on with the paragraph directly above it, which is then no surprise. */
    private Span withTextAbove(Span place) {
        int above = parse.source().lineOf(place.start()) - 1;
        return above == 0 ? place : parse.source().line(above).through(place);
    }

    List<Finding> all() {
        return all.stream()
                .sorted(Comparator.comparingInt(finding -> finding.location().start()))
                .toList();
    }
}
