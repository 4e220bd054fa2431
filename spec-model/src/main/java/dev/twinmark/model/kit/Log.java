package dev.twinmark.model.kit;

import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Match;
import dev.twinmark.model.tree.Span;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** What the rules report during a traced parse. */
public final class Log {
    final Set<Match> fired = new LinkedHashSet<>();
    final Set<Match> nearMisses = new LinkedHashSet<>();
    final Set<Decision> decisions = new LinkedHashSet<>();

    public List<Match> fired() {
        return inSourceOrder(fired, Match::span);
    }

    public List<Match> nearMisses() {
        return inSourceOrder(nearMisses, Match::span);
    }

    public List<Decision> decisions() {
        return inSourceOrder(decisions, Decision::span);
    }

    private static <T> List<T> inSourceOrder(Set<T> reports, Function<T, Span> span) {
        return reports.stream()
                .sorted(Comparator.comparingInt(report -> span.apply(report).start()))
                .toList();
    }
}
