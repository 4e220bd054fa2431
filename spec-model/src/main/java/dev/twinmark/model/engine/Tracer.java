package dev.twinmark.model.engine;

import dev.twinmark.model.tree.Span;
import java.util.Arrays;
import java.util.List;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Records, for every rule that is no helper, where it fired and where it narrowly missed. A miss is narrow if the rule had
 * matched a marker, or failed on a side condition, and it spans as far as the rule got. A rule with a {@link
 * Machine#LOOKALIKE} narrowly misses where that matches instead.
 */
public final class Tracer {
    private final Log fired;
    private final Log missed;
    final Observer observer;

    /** While a pair of runs is asked about, its span, which the rules then report in place of their own. */
    @Nullable
    Span focus;

    /** The line in which a choice was last contested, so that its end is sought once. */
    private @Nullable Excerpt contested;

    private int lineStart;
    private int lineEnd;

    public Tracer(Log fired, Log missed, Observer observer) {
        this.fired = fired;
        this.missed = missed;
        this.observer = observer;
    }

    /** A call has ended, and has made the items after the mark. Its names still have their values. */
    void finished(Scope scope, Link callee, int start, int length, int mark) {
        Run run = scope.run;
        String id = callee.rule.id();
        boolean matched = length != Pattern.MISMATCH;
        if (callee.logged && matched) {
            fired.add(id, span(run, callee, start, start + length));
        } else if (callee.hasLookalike) {
            run.suppose(id + Machine.LOOKALIKE, start, scope.limit, arguments(run, callee))
                    .ifPresent(alike -> missed.add(id, span(run, callee, start, alike.end())));
        } else if (callee.logged && run.narrow) {
            missed.add(id, span(run, callee, start, run.reach));
        }
        if (callee.watched) {
            Object[] made = run.items.bundle(mark);
            observer.finished(
                    run,
                    new Observer.Call(
                            id,
                            matched,
                            start,
                            matched ? start + length : run.reach,
                            List.of(arguments(run, callee)),
                            () -> run.items.of(made)));
        }
    }

    private static Object[] arguments(Run run, Link callee) {
        return Arrays.copyOf(run.slots, callee.rule.parameters().size());
    }

    /** A rule that only tests spans the match that it was given, or else what it looked at. */
    private Span span(Run run, Link callee, int start, int end) {
        if (focus != null) {
            return focus;
        } else if (!callee.rule.parameters().isEmpty()
                && run.slots[0] instanceof Capture tested
                && (end == start || tested.from == start)) {
            return tested.input.span(tested.from, tested.to);
        }
        return run.input().span(start, end > start ? end : run.reach);
    }

    void foundNoOpener(Scope scope, String rule, Pairing.Delimiter closer) {
        if (!scope.silent) {
            missed.add(rule, scope.excerpt.span(closer.from, closer.to));
        }
    }

    /** Tries the calls that come after the winner of a choice, on the rest of the line alone. */
    void contest(Scope scope, int at, String rule, String winner, List<Call> rivals) {
        for (Call rival : rivals) {
            Link loser = rival.callee(scope.run);
            boolean mayMatch = !scope.silent
                    && loser.logged
                    && at < scope.limit
                    && loser.starts().allow(scope, at);
            Run.Result result = mayMatch ? scope.run.aside(rival, scope.upTo(lineEnd(scope, at), true), at) : null;
            if (result != null) {
                Span span = focus != null ? focus : scope.excerpt.span(at, result.end());
                missed.add(loser.rule.id(), span);
                observer.beaten(span, rule, winner, loser.rule.id());
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private int lineEnd(Scope scope, int at) {
        if (scope.excerpt != contested || at < lineStart || at >= lineEnd) {
            contested = scope.excerpt;
            lineStart = at;
            lineEnd = scope.excerpt.nextLine(at);
        }
        return Math.min(lineEnd, scope.limit);
    }
}
