package dev.twinmark.cli.playground;

import dev.twinmark.differential.ResultGroup;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.subject.Subject;
import dev.twinmark.differential.subject.Subjects;
import dev.twinmark.model.write.HtmlOptions;
import java.time.Duration;
import java.util.List;

/** The parsers that were named at start-up. A request gives them a document on standard input, and nothing else. */
record OtherParsers(Subjects subjects, Comparison comparison, Duration timeout) {
    /** The model's HTML, and the parsers grouped by theirs. */
    record Results(String expected, List<Group> groups) {}

    /** The text is HTML, unless {@code failure} names a way to fail, and then it says what happened. */
    record Group(List<String> subjects, boolean agrees, String failure, String text) {
        static Group of(ResultGroup group) {
            String failure = group.outcome() instanceof Outcome.Failure failed
                    ? failed.kind().label()
                    : "";
            return new Group(
                    group.subjects(), group.agrees(), failure, group.outcome().text());
        }
    }

    /** Throws for a command that cannot be run, so that the user hears of it before the page opens. */
    void checkThatTheyStart() {
        subjects.render("a\n", timeout);
    }

    List<String> names() {
        return subjects.list().stream().map(Subject::name).toList();
    }

    Results compare(Query query) {
        String expected = query.model().toHtml(query.markdown(), HtmlOptions.UNSAFE);
        List<ResultGroup> groups = ResultGroup.of(subjects, query.markdown(), expected, comparison, timeout);
        return new Results(expected, groups.stream().map(Group::of).toList());
    }
}
