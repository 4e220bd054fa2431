package dev.twinmark.differential.mutant;

import dev.twinmark.differential.html.Comparison;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.options.ProposalException;
import dev.twinmark.model.write.HtmlOptions;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Documents to put to mutants, the shortest first. A mutant is run only on those that reach its change. */
public final class Exam {
    private final List<Question> questions;

    private record Question(String markdown, String html, Reach reach) {}

    /** A document on which a mutant departs from the model, and the mutant's HTML if it has any. */
    public record Slip(String markdown, String expected, Optional<String> actual) {}

    public Exam(Mutants mutants, Collection<String> documents) {
        this.questions = documents.stream()
                .distinct()
                .sorted(Comparator.comparingInt(String::length))
                .flatMap(markdown -> question(markdown, mutants))
                .toList();
    }

    private static Stream<Question> question(String markdown, Mutants mutants) {
        try {
            return Stream.of(new Question(
                    markdown, mutants.model.toHtml(markdown, HtmlOptions.UNSAFE), mutants.reach(markdown)));
        } catch (ModelLimitException | ProposalException noAnswer) {
            return Stream.empty();
        }
    }

    /** The documents that reach the mutant's change. */
    public List<String> reaching(Mutant mutant) {
        return questionsFor(mutant).map(Question::markdown).toList();
    }

    /** Lazily, each document whose HTML differs as a user of the suite would see it. */
    public Stream<Slip> slips(Mutant mutant) {
        return questionsFor(mutant)
                .map(question -> new Slip(question.markdown(), question.html(), mutant.html(question.markdown())))
                .filter(slip -> slip.actual()
                        .filter(html -> Comparison.NORMALIZED.same(slip.expected(), html))
                        .isEmpty());
    }

    public boolean notices(Mutant mutant) {
        return slips(mutant).findAny().isPresent();
    }

    private Stream<Question> questionsFor(Mutant mutant) {
        return questions.stream().filter(question -> mutant.mayChange(question.reach()));
    }
}
