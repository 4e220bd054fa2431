package dev.twinmark.differential.suite;

import dev.twinmark.differential.Discrepancy;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One subject's result for every example, held against its known failures.
 *
 * @param error why it was not scored, in which case there are no rows
 */
public record Scorecard(String subject, List<Row> rows, Optional<String> error) {
    /** What became of an example. */
    public enum Status {
        PASSED,
        FAILED,
        /** It failed, as it did in an earlier run. */
        KNOWN,
        /** It passed, and had failed in an earlier run. */
        FIXED,
        /** It needs raw HTML or a URL that the subject does not let through. */
        SKIPPED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Row(int number, SuiteCase example, Status status, Optional<Discrepancy> failure) {}

    /** An example is known by its text, as numbers change with the suite. A crash is not excused by wrong HTML. */
    public record KnownFailure(String markdown, String kind) {}

    public static Scorecard of(String subject, List<SuiteCase> suite, Score score, List<KnownFailure> known) {
        List<SuiteCase> cases = SuiteFormat.numbered(suite);
        Map<Integer, Score.Mark> marks =
                score.marks().stream().collect(Collectors.toMap(Score.Mark::number, Function.identity()));
        List<Row> rows = IntStream.rangeClosed(1, cases.size())
                .mapToObj(number -> Optional.ofNullable(marks.get(number))
                        .map(mark -> new Row(number, mark.example(), status(mark, known), mark.failure()))
                        .orElseGet(() -> new Row(number, cases.get(number - 1), Status.SKIPPED, Optional.empty())))
                .toList();
        return new Scorecard(subject, rows, Optional.empty());
    }

    private static Status status(Score.Mark mark, List<KnownFailure> known) {
        String markdown = mark.example().markdown();
        if (mark.failure().isPresent()) {
            return known.contains(
                            new KnownFailure(markdown, mark.failure().get().kind()))
                    ? Status.KNOWN
                    : Status.FAILED;
        }
        return known.stream().anyMatch(failure -> failure.markdown().equals(markdown)) ? Status.FIXED : Status.PASSED;
    }

    public List<Row> with(Status status) {
        return rows.stream().filter(row -> row.status() == status).toList();
    }

    public boolean failsTheBuild() {
        return error.isPresent() || !with(Status.FAILED).isEmpty();
    }
}
