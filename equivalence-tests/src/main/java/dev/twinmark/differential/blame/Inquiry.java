package dev.twinmark.differential.blame;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.mutant.Edit;
import dev.twinmark.differential.mutant.Exam;
import dev.twinmark.differential.mutant.Mutant;
import dev.twinmark.differential.mutant.Reach;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the change of the grammar that one subject acts on. It runs the mutants that a short document reaches, keeps those
 * that give the subject's HTML, and then asks the subject about the other examples that each of them alters. Not
 * thread-safe.
 */
public final class Inquiry {
    private static final int MOST_QUESTIONS = 30;
    private static final int LONGEST_WHOLE = 300;
    private static final int LONGEST_PASSAGE = 3_000;
    private static final int MOST_CHARACTERS = 4;
    private static final int MOST_NARROWED = 3;
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]{2,}");
    private static final int MOST_TIED = 12;

    private final Oracle oracle;
    private final Function<String, Outcome> subject;
    private final BooleanSupplier outOfTime;
    private final Predicate<Mutant> allowed;
    private final Map<String, Outcome> answers = new HashMap<>();
    private final Map<String, Mutant> accepted = new LinkedHashMap<>();

    /**
     * @param subject gives the subject's outcome for a document
     * @param outOfTime once it holds, an inquiry ends without a change
     */
    public Inquiry(Oracle oracle, Function<String, Outcome> subject, BooleanSupplier outOfTime) {
        this(oracle, subject, outOfTime, mutant -> true);
    }

    Inquiry(Oracle oracle, Function<String, Outcome> subject, BooleanSupplier outOfTime, Predicate<Mutant> allowed) {
        this.oracle = oracle;
        this.subject = subject;
        this.outOfTime = outOfTime;
        this.allowed = allowed;
    }

    /** The diagnosis of a short document, given its first one. That stands if no change fits. */
    public Diagnosis examine(Discrepancy discrepancy, Diagnosis first) {
        if (List.of(Verdict.FAILURE, Verdict.SPELLING, Verdict.PROPOSAL).contains(first.verdict())) {
            return first;
        }
        Lineup lineup = Lineup.of(oracle.model());
        List<Suspect> suspects = suspects(discrepancy, lineup);
        if (suspects.isEmpty() || suspects.get(0).isHopeless() || outOfTime.getAsBoolean()) {
            return first;
        }
        Suspect best = best(suspects);
        Mutant mutant = best.mutant();
        Change change = new Change(mutant.rule().id(), mutant.proposal(), best.tried(), best.confirmed());
        accepted.put(change.proposal(), mutant);
        RuleEntry named = Naming.of(mutant, first, discrepancy, lineup.mutants.calls(), oracle);
        // A change that is not general is too little to go on for leaving the section of both it and the first guess.
        String section = mutant.rule().section();
        boolean strays = !change.isGeneral()
                && mutant.edit().about().isEmpty()
                && first.rule().section().equals(section)
                && !named.section().equals(section);
        return first.explained(strays ? first.rule() : named, change);
    }

    /** The diagnosis of any document. Of a long one, the blocks round the first difference are examined by themselves. */
    public Diagnosis examine(Discrepancy discrepancy) {
        Diagnosis first = Diagnosis.of(discrepancy, oracle);
        if (discrepancy.markdown().length() <= LONGEST_WHOLE) {
            return examine(discrepancy, first);
        }
        String passage = around(first.line(), discrepancy.markdown());
        if (passage.length() > LONGEST_PASSAGE) {
            return first;
        }
        Discrepancy inPassage = new Discrepancy(passage, oracle.expected(passage), subject.apply(passage));
        return gave(inPassage.actual(), inPassage.expected()) ? first : examine(inPassage, first);
    }

    private String around(int line, String markdown) {
        LineMap lines = new LineMap(markdown);
        List<Span> near = oracle.model().parse(markdown).children().stream()
                .map(Node::span)
                .filter(span -> lines.line(span.start()) <= line + 1 && lines.line(span.end()) >= line - 1)
                .toList();
        return near.isEmpty()
                ? ""
                : markdown.substring(
                                markdown.lastIndexOf('\n', near.get(0).start()) + 1,
                                near.get(near.size() - 1).end())
                        + "\n";
    }

    /** Whether a change that this inquiry has given makes the model answer as the subject did. */
    public boolean reproduces(Change change, Discrepancy discrepancy) {
        Mutant mutant = accepted.get(change.proposal());
        return mutant != null && reproduces(mutant, discrepancy);
    }

    /** Only a dropped part or a lowered bound can make left recursion, which is slow to run into. */
    private static boolean reproduces(Mutant mutant, Discrepancy discrepancy) {
        boolean risky = mutant.edit().kind() == Edit.Kind.PART || mutant.edit().kind() == Edit.Kind.BOUND;
        return discrepancy.actual() instanceof Outcome.Html actual
                && (!risky || mutant.isWellFormed())
                && mutant.html(discrepancy.markdown())
                        .filter(html -> Comparison.NORMALIZED.same(html, actual.text()))
                        .isPresent()
                && mutant.isWellFormed();
    }

    /** The circle widens for as long as there is something against every suspect. */
    private List<Suspect> suspects(Discrepancy discrepancy, Lineup lineup) {
        String markdown = discrepancy.markdown();
        Reach reach = lineup.mutants.reach(markdown);
        List<Integer> unusual = characters(markdown, c -> Trait.of(c).isPresent());
        List<Integer> signs = characters(markdown, c -> c > ' ' && c <= '~' && !Character.isLetterOrDigit(c));
        List<Suspect> suspects = new ArrayList<>();
        List<Function<List<Suspect>, Stream<Mutant>>> circles = List.of(
                sofar -> accepted.values().stream(),
                sofar -> lineup.usual.stream(),
                sofar -> unusual.stream().flatMap(lineup::about),
                sofar -> WORD.matcher(markdown)
                        .results()
                        .limit(MOST_CHARACTERS)
                        .flatMap(word -> lineup.guesses.about(word.group()).stream()),
                sofar -> signs.stream().flatMap(lineup::about),
                sofar -> sofar.stream()
                        .map(suspect -> lineup.guesses.narrowed(suspect.mutant()))
                        .filter(narrowed -> !narrowed.isEmpty())
                        .limit(MOST_NARROWED)
                        .flatMap(List::stream));
        for (Function<List<Suspect>, Stream<Mutant>> circle : circles) {
            if (suspects.isEmpty() || suspects.get(0).doubt() > 0) {
                circle.apply(List.copyOf(suspects))
                        .filter(mutant -> mutant.mayChange(reach) && allowed.test(mutant) && !outOfTime.getAsBoolean())
                        .filter(mutant -> reproduces(mutant, discrepancy))
                        .filter(mutant -> suspects.stream()
                                .noneMatch(earlier -> earlier.mutant().rule().equals(mutant.rule())))
                        .map(mutant -> question(mutant, lineup.examsFor(mutant, unusual), markdown))
                        .filter(suspect -> !suspect.isFarFetched(signs))
                        .forEachOrdered(suspects::add);
                suspects.sort(Suspect.LIKELIEST_FIRST);
            }
        }
        return suspects;
    }

    /** Of those with the least against them, the first that predicts the most of all that the subject has answered. */
    private Suspect best(List<Suspect> suspects) {
        List<Suspect> tied = suspects.stream()
                .takeWhile(suspect -> suspect.doubt() == suspects.get(0).doubt() && !suspect.isHopeless())
                .limit(MOST_TIED)
                .toList();
        List<Long> predicted = tied.stream()
                .map(suspect -> tied.size() == 1
                        ? 0
                        : answers.entrySet().stream()
                                .filter(answer -> predicts(suspect.mutant().html(answer.getKey()), answer.getValue()))
                                .count())
                .toList();
        return tied.get(predicted.indexOf(Collections.max(predicted)));
    }

    private static boolean predicts(Optional<String> html, Outcome answer) {
        return html.map(text -> gave(answer, text)).orElse(answer instanceof Outcome.Failure);
    }

    private static List<Integer> characters(String markdown, Predicate<Integer> wanted) {
        return markdown.codePoints()
                .boxed()
                .filter(wanted)
                .distinct()
                .limit(MOST_CHARACTERS)
                .toList();
    }

    private Suspect question(Mutant mutant, List<Exam> exams, String inHand) {
        Suspect suspect = new Suspect(mutant, 0, 0, 0);
        for (Exam exam : exams) {
            Iterator<Exam.Slip> slips = exam.slips(mutant).iterator();
            while (suspect.tried() < MOST_QUESTIONS
                    && !suspect.isHopeless()
                    && !outOfTime.getAsBoolean()
                    && slips.hasNext()) {
                Exam.Slip slip = slips.next();
                if (!slip.markdown().equals(inHand)) {
                    Outcome answer = answers.computeIfAbsent(slip.markdown(), subject);
                    suspect = suspect.after(predicts(slip.actual(), answer), gave(answer, slip.expected()));
                }
            }
        }
        return suspect;
    }

    private static boolean gave(Outcome answer, String html) {
        return answer instanceof Outcome.Html && Comparison.NORMALIZED.same(html, answer.text());
    }
}
