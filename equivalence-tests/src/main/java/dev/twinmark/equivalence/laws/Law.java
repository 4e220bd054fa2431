package dev.twinmark.equivalence.laws;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.compare.Parser;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.equivalence.shrink.Shrinker;
import dev.twinmark.model.Model;
import dev.twinmark.model.ModelLimitException;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sentence about a parser, with a seeded and bounded search for a document that makes it false. */
public final class Law {
    /** Shrinking is bounded by trials and not by time, so that its result is repeatable. */
    private static final int MOST_SHRINKING_TRIALS = 1_500;

    private final String id;
    private final String sentence;
    private final List<String> citations;
    private final BiFunction<Dialect, Effort, Stream<String>> documents;
    private final int variants;
    private final Claim claim;

    /** The law for one document. The variant chooses among markers, widths and the like; 0 is the plainest. */
    interface Claim {
        Trial on(Parser parser, String markdown, int variant);
    }

    /**
     * What a check found.
     *
     * @param cases how many documents met the law's side conditions, up to the first that broke it
     */
    public record Result(int cases, Optional<CounterExample> counterExample) {}

    private Law(
            String id,
            String sentence,
            List<String> citations,
            BiFunction<Dialect, Effort, Stream<String>> documents,
            int variants,
            Claim claim) {
        this.id = id;
        this.sentence = sentence;
        this.citations = citations;
        this.documents = documents;
        this.variants = variants;
        this.claim = claim;
    }

    static Law generated(String id, String sentence, List<String> citations, int variants, Claim claim) {
        return new Law(id, sentence, citations, Law::generate, variants, claim);
    }

    static Law enumerated(
            String id,
            String sentence,
            List<String> citations,
            BiFunction<Dialect, Effort, Stream<String>> documents,
            Claim claim) {
        return new Law(id, sentence, citations, documents, 1, claim);
    }

    public String id() {
        return id;
    }

    public String sentence() {
        return sentence;
    }

    /** The parts of the specification that it checks, such as {@code 5.2 rule 3} or {@code 6.2 delimiter run}. */
    public List<String> citations() {
        return citations;
    }

    /** The smallest counter-example that {@link Effort#QUICK} finds, if any. */
    public Optional<CounterExample> check(Model model) {
        return check(Parser.of(model), Effort.QUICK).counterExample();
    }

    /** A document that is past the model's limits counts as not meeting the side conditions. */
    public Result check(Parser parser, Effort effort) {
        SplittableRandom random = new SplittableRandom(effort.seed());
        int cases = 0;
        for (Iterator<String> rest = documents.apply(parser.dialect(), effort).iterator(); rest.hasNext(); ) {
            String markdown = rest.next();
            int variant = random.nextInt(variants);
            Trial trial = trial(parser, markdown, variant);
            cases += trial.applies() ? 1 : 0;
            if (trial.broken().isPresent()) {
                return new Result(cases, smallest(parser, markdown, variant));
            }
        }
        return new Result(cases, Optional.empty());
    }

    private Optional<CounterExample> smallest(Parser parser, String markdown, int variant) {
        AtomicInteger trials = new AtomicInteger();
        String shrunk = Shrinker.shrink(
                markdown,
                text -> trials.incrementAndGet() <= MOST_SHRINKING_TRIALS
                        && trial(parser, text, variant).broken().isPresent(),
                Instant.MAX);
        int plainest = IntStream.range(0, variant)
                .filter(other -> trial(parser, shrunk, other).broken().isPresent())
                .findFirst()
                .orElse(variant);
        return plainest == variant ? trial(parser, shrunk, variant).broken() : smallest(parser, shrunk, plainest);
    }

    private Trial trial(Parser parser, String markdown, int variant) {
        try {
            return claim.on(parser, markdown, variant);
        } catch (ModelLimitException pastTheLimits) {
            return Trial.EXEMPT;
        }
    }

    private static Stream<String> generate(Dialect dialect, Effort effort) {
        Documents source = Documents.core().aimedAt(dialect.syntax());
        return IntStream.range(0, effort.documents())
                .mapToObj(index -> source.generate(effort.seed(), index))
                .filter(markdown -> markdown.length() <= effort.longestDocument());
    }

    @Override
    public String toString() {
        return id;
    }
}
