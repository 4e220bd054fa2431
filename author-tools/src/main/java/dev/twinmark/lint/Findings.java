package dev.twinmark.lint;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Collects a document's findings. The first check to speak of a line keeps it, so that one mistake gets one warning. */
final class Findings {
    private final Parse parse;
    private final Switches switches;
    private final List<Finding> all = new ArrayList<>();
    private final BitSet takenLines = new BitSet();
    private final BitSet linesWithSlips = new BitSet();

    Findings(Parse parse, Switches switches) {
        this.parse = parse;
        this.switches = switches;
    }

    /**
     * Adds a finding at {@code at}, about the lines of {@code place}. The evident way becomes the fix only if the blocks
     * outside the place stay as they are.
     */
    void add(Code code, Span at, Span place, String message, Ways ways) {
        int first = parse.source().lineOf(place.start());
        int end = parse.source().lineOf(place.end()) + 1;
        if (!takenLines.get(first, end).isEmpty()) {
            return;
        }
        takenLines.set(first, end);
        boolean contained = ways.evident()
                .flatMap(way -> parse.trials().edited(place, way.edits()))
                .filter(trial -> trial.keepsLeavesOutside(withTextAbove(place)))
                .isPresent();
        record(code, at, place, message, ways.evidentOnlyIf(contained));
    }

    /** Adds a finding about a few characters of a block's text. A line may have several. */
    void addInText(Code code, Span at, String message, Ways ways) {
        int line = parse.source().lineOf(at.start());
        if (!takenLines.get(line) || ways.evident().isPresent()) {
            linesWithSlips.set(line);
            record(code, at, at, message, ways);
        }
    }

    boolean speaksOfLine(int offset) {
        int line = parse.source().lineOf(offset);
        return takenLines.get(line) || linesWithSlips.get(line);
    }

    private void record(Code code, Span at, Span place, String message, Ways ways) {
        if (!switches.isOff(code, parse.source().locate(place))) {
            List<Advice> suggestions = ways.all().stream()
                    .filter(way -> !ways.evident().equals(Optional.of(way)))
                    .toList();
            all.add(new Finding(code, parse.source().locate(at), message, ways.evident(), suggestions));
        }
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
