package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.blame.Trait;
import dev.twinmark.differential.blame.Verdict;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.equivalence.shrink.Shrinker;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.Block.Document;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Shrinks one lead, and then rewrites it towards a standard form, so that the many documents which show one fault end as
 * the same few.
 */
final class Minimizer {
    private static final int LONGEST_FOR_DETAIL = 80;
    private static final int CHUNKS_OF_A_LONG_ONE = 32;

    /** A bound by count and not by time, so that runs repeat. Only a document that must be long comes near it. */
    private static final int MOST_TRIES = 2_000;

    private final Set<String> tried = new HashSet<>();
    private final Trial trial;
    private final Oracle oracle;
    private final Consumer<Lead> onImprovement;
    private final Consumer<Discrepancy> onOtherFailure;

    /** Where shrinking must not lead. */
    private final Predicate<Discrepancy> barred;

    private Lead best;

    Minimizer(
            Lead lead,
            Trial trial,
            Oracle oracle,
            Consumer<Lead> onImprovement,
            Consumer<Discrepancy> onOtherFailure,
            Predicate<Discrepancy> barred) {
        this.barred = barred;
        this.best = lead;
        this.trial = trial;
        this.oracle = oracle;
        this.onImprovement = onImprovement;
        this.onOtherFailure = onOtherFailure;
    }

    Lead best() {
        return best;
    }

    /** Cuts until no single character can go, in few calls to the subject. */
    void cut() {
        exhaust(Cuts::of);
        String before;
        do {
            before = best.markdown();
            accept(before.replaceAll("[b-zA-Z]", "a"));
            int finest = before.length() > LONGEST_FOR_DETAIL ? before.length() / CHUNKS_OF_A_LONG_ONE : 1;
            for (int size = Integer.highestOneBit(before.length() / 2); size >= finest; size /= 2) {
                dropChunks(size);
            }
        } while (!best.markdown().equals(before));
    }

    /** Goes on to the standard form, which takes several times as many calls. */
    void polish() {
        String before;
        do {
            before = best.markdown();
            exhaust(Rewrites::of);
            cut();
            if (best.markdown().length() <= LONGEST_FOR_DETAIL) {
                shrinkBlindly();
            }
        } while (!best.markdown().equals(before));
    }

    private void dropChunks(int size) {
        int end = best.markdown().codePointCount(0, best.markdown().length());
        for (end -= best.markdown().endsWith("\n") ? 1 : 0; end > 0; end -= size) {
            String text = best.markdown();
            accept(text.substring(0, text.offsetByCodePoints(0, Math.max(0, end - size)))
                    + text.substring(text.offsetByCodePoints(0, end)));
        }
    }

    private void exhaust(Function<Document, Stream<String>> candidates) {
        boolean improved;
        do {
            improved = candidates.apply(oracle.model().parse(best.markdown())).anyMatch(this::accept);
        } while (improved);
    }

    /**
     * Tries every window and pair of characters. Those are too many for a subject, so the model first sifts out the ones
     * in which the blamed rule plays no part any more. The last line ending is kept out of reach: a document lacks it
     * only if the fault needs that.
     */
    private void shrinkBlindly() {
        String markdown = best.markdown();
        String ending = markdown.endsWith("\n") ? "\n" : "";
        String rule = Diagnosis.ofShrunk(best.discrepancy(), oracle).rule().id();
        Set<Object> evidence = evidence(markdown, rule);
        Shrinker.shrink(
                markdown.substring(0, markdown.length() - ending.length()),
                body -> evidence(body + ending, rule).containsAll(evidence) && accept(body + ending),
                Instant.MAX);
    }

    private Set<Object> evidence(String markdown, String rule) {
        Set<Object> evidence = new HashSet<>(Trait.in(markdown));
        Trace trace = oracle.model().trace(markdown);
        if (trace.fired().stream().anyMatch(match -> match.rule().equals(rule))) {
            evidence.add("fired");
        }
        if (trace.nearMisses().stream().anyMatch(match -> match.rule().equals(rule))) {
            evidence.add("missed");
        }
        return evidence;
    }

    private boolean accept(String candidate) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        if (Rewrites.SIMPLER.compare(candidate, best.markdown()) >= 0
                || tried.size() >= MOST_TRIES
                || !tried.add(candidate)) {
            return false;
        }
        Optional<Discrepancy> found = trial.test(candidate);
        if (found.isEmpty() || barred.test(found.get())) {
            return false;
        }
        if (!found.get().kind().equals(best.discrepancy().kind())) {
            found.filter(other -> other.actual() instanceof Outcome.Failure).ifPresent(onOtherFailure);
            return false;
        }
        Lead smaller = Lead.of(found.get(), oracle);
        if ((isExcusable(smaller) && !isExcusable(best)) || isAnotherFault(smaller)) {
            return false;
        }
        best = smaller;
        onImprovement.accept(smaller);
        return true;
    }

    /**
     * A cut can make a construct that was not there, as when seven {@code #} become six. If the symptom changes with it,
     * that is a fault in the new construct, and following it would lose the one in hand.
     */
    private boolean isAnotherFault(Lead smaller) {
        return !smaller.diagnosis().symptom().equals(best.diagnosis().symptom())
                && !families(best).containsAll(families(smaller))
                && Trait.in(smaller.markdown()).isEmpty();
    }

    private Set<String> families(Lead lead) {
        return Ingredients.families(oracle.model().parse(lead.markdown()));
    }

    /** A real fault must not slip into a nearby difference that is none. */
    private static boolean isExcusable(Lead lead) {
        Verdict verdict = lead.diagnosis().verdict();
        return verdict == Verdict.RULING || verdict == Verdict.SPELLING;
    }
}
