package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.SafeMode;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.subject.Subject;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.tree.Block.Document;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Holds one subject against the oracle, a document at a time. */
final class Trial {
    private static final int LONGEST_REMEMBERED = 64;
    private static final int MOST_REMEMBERED = 200_000;
    private static final Duration LEAST_PATIENCE = Duration.ofMillis(150);
    private static final int PATIENCE_IN_MEAN_ANSWERS = 8;

    private final Subject subject;
    private final Oracle oracle;
    private final SafeMode safeMode;
    private final Duration timeout;

    /** Shrinking passes through the same short documents again and again. */
    private final Map<String, Optional<Discrepancy>> remembered = new ConcurrentHashMap<>();

    private final LongAdder answers = new LongAdder();
    private final LongAdder answerNanos = new LongAdder();
    private volatile boolean hangs;

    Trial(Subject subject, Oracle oracle, SafeMode safeMode, Duration timeout) {
        this.subject = subject;
        this.oracle = oracle;
        this.safeMode = safeMode;
        this.timeout = timeout;
    }

    /**
     * What the subject does wrong on this document, if anything. Once a subject has hung, each further hang would cost
     * the whole time-out, so it is then given only a multiple of its usual time; {@link #confirm} settles such cases.
     */
    Optional<Discrepancy> test(String markdown) {
        Optional<Discrepancy> result = remembered.get(markdown);
        if (result == null) {
            result = ask(markdown, hangs ? patience() : timeout);
            if (markdown.length() <= LONGEST_REMEMBERED && remembered.size() < MOST_REMEMBERED) {
                remembered.put(markdown, result);
            }
        }
        return result;
    }

    /** What the subject gives, or the model's HTML where that counts as the same. */
    Outcome answer(String markdown) {
        return test(markdown).map(Discrepancy::actual).orElseGet(() -> new Outcome.Html(oracle.expected(markdown)));
    }

    /** Asks afresh, with the whole time-out. */
    Optional<Discrepancy> confirm(String markdown) {
        return ask(markdown, timeout);
    }

    /** Whether this hang was called before the whole time-out had passed. */
    boolean wasImpatient(Discrepancy discrepancy) {
        return isHang(discrepancy.actual()) && !discrepancy.actual().equals(Outcome.Failure.hang(timeout));
    }

    private Optional<Discrepancy> ask(String markdown, Duration allowed) {
        Document document;
        try {
            document = oracle.model().parse(markdown);
        } catch (ModelLimitException tooMuchForTheModel) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        Outcome actual = subject.render(markdown, allowed);
        if (isHang(actual)) {
            hangs = true;
        } else {
            answerNanos.add(System.nanoTime() - start);
            answers.increment();
        }
        String expected = oracle.expected(document);
        boolean excused = actual instanceof Outcome.Html && safeMode.affects(document);
        return excused || oracle.accepts(expected, actual)
                ? Optional.empty()
                : Optional.of(new Discrepancy(markdown, expected, actual));
    }

    private Duration patience() {
        if (answers.sum() == 0) {
            return timeout;
        }
        Duration usual = Duration.ofNanos(answerNanos.sum() / answers.sum());
        Duration patience = LEAST_PATIENCE.plus(usual.multipliedBy(PATIENCE_IN_MEAN_ANSWERS));
        return patience.compareTo(timeout) < 0 ? patience : timeout;
    }

    static boolean isHang(Outcome outcome) {
        return outcome instanceof Outcome.Failure failure && failure.kind() == Outcome.Kind.HANG;
    }
}
