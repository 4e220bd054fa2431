package dev.twinmark.benchmarks.speed;

import static dev.twinmark.benchmarks.report.Target.atLeastTimes;
import static dev.twinmark.benchmarks.speed.Subject.COMMONMARK_JAVA;
import static dev.twinmark.benchmarks.speed.Subject.FLEXMARK;
import static dev.twinmark.benchmarks.speed.Subject.MD4C;

import dev.twinmark.benchmarks.Corpus;
import dev.twinmark.benchmarks.report.Row.Unit;
import dev.twinmark.benchmarks.report.Target;
import java.util.ArrayList;
import java.util.List;

/** One row of the comparison before it is measured: Twinmark and a peer on the same work, and the target. */
record Contest(String title, Work work, Corpus corpus, Subject peer, Unit unit, Target target) {
    static List<Contest> all(List<Corpus> corpora) {
        Corpus first = corpora.get(0);
        List<Contest> all = new ArrayList<>();
        for (Corpus corpus : corpora) {
            all.add(speed(
                    "`toHtml(String)`", Work.HTML, corpus, COMMONMARK_JAVA, atLeastTimes(corpus.isChinese() ? 3 : 5)));
        }
        all.add(speed("`toHtml(String)`, safe", Work.SAFE_HTML, first, COMMONMARK_JAVA, atLeastTimes(5)));
        for (Corpus corpus : corpora) {
            all.add(speed("`toHtml(byte[])`", Work.HTML_BYTES, corpus, MD4C, atLeastTimes(1)));
        }
        all.add(speed("`parse`", Work.TREE, first, COMMONMARK_JAVA, atLeastTimes(2.5)));
        all.add(speed("GFM", Work.GFM_HTML, first, COMMONMARK_JAVA, atLeastTimes(4)));
        all.add(speed("100 to 300 bytes", Work.COMMENT_HTML, first, COMMONMARK_JAVA, atLeastTimes(3)));
        all.add(speed("`toHtml(String)`", Work.HTML, first, FLEXMARK, Target.NONE));
        for (Corpus corpus : corpora) {
            all.add(new Contest(
                    "Allocation of `toHtml(String)`",
                    Work.HTML,
                    corpus,
                    COMMONMARK_JAVA,
                    Unit.BYTES_PER_BYTE,
                    Target.atMostTimes(0.2)));
        }
        return all;
    }

    private static Contest speed(String title, Work work, Corpus corpus, Subject peer, Target target) {
        return new Contest(title, work, corpus, peer, Unit.MEGABYTES_PER_SECOND, target);
    }

    String name() {
        return title + ", " + corpus.name();
    }

    Job ours() {
        return new Job(Subject.TWINMARK, work, corpus);
    }

    Job theirs() {
        return new Job(peer, work, corpus);
    }
}
