package dev.twinmark.benchmarks.speed;

import dev.twinmark.benchmarks.Corpus;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Shows how far the two sides of a contest write the same HTML, since a ratio means nothing if they do not. */
final class Likeness {
    private Likeness() {}

    static String of(Contest contest, List<String> documents, Md4c md4c)
            throws Unavailable, IOException, InterruptedException {
        if (contest.peer() == Subject.MD4C) {
            long ourSize = Corpus.utf8Size(html(Subject.TWINMARK, Work.HTML, documents));
            return sizes(md4c.htmlSize(documents), ourSize);
        }
        List<String> ours = html(Subject.TWINMARK, contest.work(), documents);
        List<String> theirs = html(contest.peer(), contest.work(), documents);
        long same = IntStream.range(0, ours.size())
                .filter(i -> ours.get(i).equals(theirs.get(i)))
                .count();
        return String.format(Locale.ROOT, "identical for %,d of %,d documents", same, ours.size())
                + (same == ours.size() ? "" : "; " + sizes(Corpus.utf8Size(theirs), Corpus.utf8Size(ours)));
    }

    private static String sizes(long theirs, long ours) {
        return String.format(Locale.ROOT, "%.2f%% of the size", 100.0 * theirs / ours);
    }

    private static List<String> html(Subject subject, Work work, List<String> documents) {
        return subject.calls(work, documents).stream()
                .map(call -> (String) call.get())
                .toList();
    }
}
