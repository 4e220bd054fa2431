package dev.twinmark.model.engine;

import dev.twinmark.model.tree.Span;
import java.util.Arrays;
import java.util.List;
import org.jparsec.Parser;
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

    /** The current frame's call has ended, at a negative place if it failed. */
    void finished(Run run, Compiled callee, @Nullable Object made, int end) {
        Frame frame = run.frame;
        String id = callee.rule.id();
        if (callee.logged && end >= 0) {
            fired.add(id, span(run, callee, end));
        } else if (callee.hasLookalike) {
            run.suppose(id + Machine.LOOKALIKE, frame.start, frame.scope.view.length(), arguments(frame, callee))
                    .ifPresent(alike -> missed.add(id, span(run, callee, alike.end())));
        } else if (callee.logged && run.narrow) {
            missed.add(id, span(run, callee, run.reach));
        }
        if (callee.watched) {
            observer.finished(
                    run,
                    new Observer.Call(
                            id,
                            end >= 0,
                            frame.start,
                            end >= 0 ? end : run.reach,
                            List.of(arguments(frame, callee)),
                            () -> Items.of(made, run)));
        }
    }

    private static Object[] arguments(Frame frame, Compiled callee) {
        return Arrays.copyOf(frame.slots, callee.rule.parameters().size());
    }

    /** A rule that only tests spans the match that it was given, or else what it looked at. */
    private Span span(Run run, Compiled callee, int end) {
        Frame frame = run.frame;
        if (focus != null) {
            return focus;
        } else if (!callee.rule.parameters().isEmpty()
                && frame.slots[0] instanceof Capture tested
                && (end == frame.start || tested.from == frame.start)) {
            return tested.input.span(tested.from, tested.to);
        }
        return run.input().span(frame.start, end > frame.start ? end : run.reach);
    }

    void foundNoOpener(Run run, String rule, Pairing.Delimiter closer) {
        if (!run.frame.scope.silent) {
            missed.add(rule, run.input().span(closer.from, closer.to));
        }
    }

    /** Tries an alternative that came after the winner, on the rest of the line alone. */
    @SuppressWarnings("ReferenceEquality")
    void contest(Run run, String rule, String winner, String loser, Parser<Object> rival, int at) {
        Excerpt input = run.input();
        if (input != contested || at < lineStart || at >= lineEnd) {
            contested = input;
            lineStart = at;
            lineEnd = input.nextLine(at);
        }
        Run.Result result =
                run.match(rival, run.frame.aside(Math.min(lineEnd, run.frame.scope.view.length()), true), at);
        if (result != null) {
            Span span = focus != null ? focus : input.span(at, result.end());
            missed.add(loser, span);
            observer.beaten(span, rule, winner, loser);
        }
    }
}
