package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.SafeMode;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.subject.Outcome.Failure;
import dev.twinmark.differential.subject.Subject;
import dev.twinmark.model.ModelLimitException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;

/**
 * The search in one subject. It goes in rounds: try some documents, choose among the leads, shrink the chosen. All
 * threads finish a step before the next begins, so what is found does not depend on their number or timing.
 */
final class Hunt implements AutoCloseable {
    private static final String SIMPLEST = "a\n";
    private static final int FIRST_ROUND = 32;
    private static final int LARGEST_ROUND = 2_048;

    /** With a slow subject, several faults roughly shrunk are worth more than one in its standard form. */
    private static final int BREADTH_BEFORE_POLISH = 200;

    private static final int LONGEST_QUICK_CUT = 300;

    private static final Duration TIME_TO_START = Duration.ofSeconds(15);
    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration TIMEOUT_IN_A_SHORT_RUN = Duration.ofSeconds(2);
    private static final Duration SHORT_RUN = Duration.ofSeconds(20);

    private final Subject subject;
    private final Plan plan;
    private final Clock clock;
    private final Crew crew;
    private final Ledger ledger;
    private final Passes passes;
    private final Replay replay;
    private final Set<Lead> leads = ConcurrentHashMap.newKeySet();
    private final List<String> hints = new CopyOnWriteArrayList<>();
    private final LongAdder cases = new LongAdder();
    private final LongAdder differences = new LongAdder();
    private volatile boolean heardFrom;

    Hunt(Subject subject, Plan plan, Clock clock) {
        this.subject = subject;
        this.plan = plan;
        this.clock = clock;
        this.crew = new Crew(plan.threads());
        this.ledger = new Ledger(subject.name());
        this.passes = new Passes(plan.seed(), plan.oracle());
        this.replay = new Replay(subject.name(), plan.oracle(), plan.known().of(subject.name()));
    }

    CompletableFuture<Void> start() {
        return crew.start(() -> {
            CompletableFuture<Cases> documents = CompletableFuture.supplyAsync(
                    () -> new Cases(plan.oracle().model().options(), plan.seed()));
            plan.known().of(subject.name()).forEach(this::recall);
            firstContact().ifPresent(trial -> {
                replayBaselines(trial);
                search(trial, documents.join());
            });
        });
    }

    private void recall(Discrepancy earlier) {
        try {
            ledger.know(Specimen.of(earlier, plan.oracle()));
        } catch (ModelLimitException neverGenerated) {
            // The run cannot meet this document again, so it need not know it.
        }
    }

    /** Finds out whether the subject works at all, how fast it is and what it has switched off. */
    private Optional<Trial> firstContact() {
        Outcome first = subject.render(SIMPLEST, plan.timeout().orElse(TIME_TO_START));
        Optional<Lead> failure =
                Optional.of(first).filter(Failure.class::isInstance).map(this::onSimplest);
        failure.ifPresent(lead -> note(lead, true));
        heardFrom = true;
        Duration before = clock.elapsed();
        Outcome probe = subject.render(SafeMode.PROBE, plan.timeout().orElse(USUAL_TIMEOUT));
        Duration taken =
                probe instanceof Failure ? Duration.ZERO : clock.elapsed().minus(before);
        if (failure.isPresent() && probe instanceof Failure) {
            ledger.close(failure.get(), Specimen.of(failure.get().discrepancy(), plan.oracle()));
            hints.add("'" + subject.name() + "' fails on the simplest documents, so it was given no others.");
            return Optional.empty();
        }
        SafeMode safeMode = SafeMode.of(probe);
        safeMode.hint(subject.name()).ifPresent(hints::add);
        return Optional.of(new Trial(subject, plan.oracle(), safeMode, timeout(taken)));
    }

    private Duration timeout(Duration takenForOneDocument) {
        boolean shortRun =
                plan.time().filter(time -> time.compareTo(SHORT_RUN) < 0).isPresent();
        return plan.timeout()
                .orElse(Collections.max(List.of(
                        shortRun ? TIMEOUT_IN_A_SHORT_RUN : USUAL_TIMEOUT,
                        Duration.ofSeconds(takenForOneDocument.multipliedBy(5).toSeconds()))));
    }

    /** It may take half of the time that is left. */
    private void replayBaselines(Trial trial) {
        long half = clock.nanosLeft() / 2;
        Set<String> documents = new LinkedHashSet<>();
        for (Baseline baseline : plan.known().baselinesOf(subject.name())) {
            Passes.documents(baseline, plan.oracle())
                    .ifPresentOrElse(
                            documents::addAll,
                            () -> hints.add("The known run of '" + subject.name()
                                    + "' had other flags or another release of Twinmark, so a"
                                    + " fault that it merely missed can count as new. Make the file again."));
        }
        replay.run(List.copyOf(documents), trial, crew, () -> clock.nanosLeft() < half);
        replay.ledger().settled().forEach(ledger::cede);
    }

    private void search(Trial trial, Cases documents) {
        Workshop workshop = new Workshop(trial, plan.oracle(), crew, ledger, anything -> false);
        Explainer explainer = new Explainer(trial, plan.oracle(), clock, List.of(replay.ledger(), ledger));
        long next = 0;
        for (int size = FIRST_ROUND; next < plan.cases() && !isOver(); size = Math.min(2 * size, LARGEST_ROUND)) {
            long first = next;
            next += crew.forEach((int) Math.min(size, plan.cases() - first), enoughForNow(), index -> {
                String markdown = documents.get(first + index);
                boolean differs = examine(markdown, documents.isShortExample(first + index), trial);
                passes.note(first + index, markdown, !differs);
                if (differs) {
                    differences.increment();
                    Cases.passages(markdown).forEach(passage -> examine(passage, true, trial));
                }
                cases.increment();
            });
            boolean thorough = next >= BREADTH_BEFORE_POLISH || isPressedForTime();
            List<Lead> due = leads.stream()
                    .filter(lead -> thorough || lead.markdown().length() <= LONGEST_QUICK_CUT)
                    .toList();
            due.forEach(leads::remove);
            workshop.cut(due);
            if (thorough) {
                workshop.polish();
                explainer.keepUp();
            }
        }
        workshop.polish();
        workshop.cut(leads);
        workshop.polish();
        explainer.finish();
    }

    private boolean examine(String markdown, boolean isShort, Trial trial) {
        Optional<Discrepancy> found = trial.test(markdown);
        found.ifPresent(discrepancy -> note(Lead.of(discrepancy, plan.oracle()), isShort));
        return found.isPresent();
    }

    private boolean isPressedForTime() {
        return plan.cases() == Plan.ENDLESS && clock.elapsed().toNanos() > clock.nanosLeft();
    }

    private boolean isOver() {
        return Thread.currentThread().isInterrupted() || clock.isNearlyUp();
    }

    /** A run that only time ends cuts a round short if the subject is slow, to keep time for shrinking. */
    private BooleanSupplier enoughForNow() {
        long forShrinking = plan.cases() == Plan.ENDLESS ? clock.nanosLeft() / 4 * 3 : 0;
        return () -> clock.isNearlyUp() || (!leads.isEmpty() && clock.nanosLeft() < forShrinking);
    }

    private void note(Lead lead, boolean isShort) {
        ledger.open(lead, lead, isShort);
        leads.add(lead);
    }

    private Lead onSimplest(Outcome outcome) {
        return Lead.of(new Discrepancy(SIMPLEST, plan.oracle().expected(SIMPLEST), outcome), plan.oracle());
    }

    long cases() {
        return cases.sum();
    }

    long differences() {
        return differences.sum();
    }

    int findings() {
        return (replay.done() > 0 ? replay.ledger() : ledger).newFaults();
    }

    /** What has been found so far. A subject that has let the whole time pass without a word has hung. */
    Results.OfSubject results(boolean outOfTime) {
        if (outOfTime && !heardFrom) {
            note(onSimplest(Failure.hang(clock.elapsed())), false);
        }
        long replayed = replay.done();
        return new Results.OfSubject(
                subject.name(),
                cases(),
                (replayed > 0 ? replay.ledger() : ledger).findings(),
                ledger.knownFaultsMet(),
                List.copyOf(hints),
                replayed,
                replayed > 0 ? ledger.findings() : List.of(),
                passes.baseline());
    }

    @Override
    public void close() {
        crew.close();
    }
}
