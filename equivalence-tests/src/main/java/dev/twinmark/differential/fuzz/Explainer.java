package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Inquiry;
import java.util.List;

/**
 * Decides when a subject's specimens are explained. A run without a time bound does it at the end. One with a bound also does
 * it between the rounds of its second half, in at most a third of its time.
 */
final class Explainer {
    private final Clock clock;
    private final List<Ledger> ledgers;
    private final Inquiry inquiry;
    private long allowance;

    /** The present turn ends when the run has no more than this left. */
    private long turnEnds;

    Explainer(Trial trial, Oracle oracle, Clock clock, List<Ledger> ledgers) {
        this.clock = clock;
        this.ledgers = ledgers;
        this.allowance = clock.totalNanos() / 3;
        this.inquiry = new Inquiry(oracle, trial::answer, this::outOfTime);
    }

    void keepUp() {
        long left = clock.nanosLeft();
        if (left < clock.totalNanos() / 2 && allowance > 0) {
            explainUntil(Math.max(0, left - allowance));
            allowance -= left - clock.nanosLeft();
        }
    }

    void finish() {
        explainUntil(0);
    }

    private void explainUntil(long nanosLeft) {
        turnEnds = nanosLeft;
        ledgers.forEach(ledger -> ledger.explanations.find(ledger.fresh(), inquiry, this::outOfTime));
    }

    private boolean outOfTime() {
        return clock.nanosLeft() <= turnEnds || Thread.currentThread().isInterrupted();
    }
}
