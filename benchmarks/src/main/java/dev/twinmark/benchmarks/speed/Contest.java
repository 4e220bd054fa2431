package dev.twinmark.benchmarks.speed;

import static dev.twinmark.benchmarks.report.Target.atLeastTimes;
import static dev.twinmark.benchmarks.speed.Subject.COMMONMARK_JAVA;
import static dev.twinmark.benchmarks.speed.Subject.FLEXMARK;
import static dev.twinmark.benchmarks.speed.Subject.MD4C;

import dev.twinmark.benchmarks.Corpus;
import dev.twinmark.benchmarks.report.Headlines;
import dev.twinmark.benchmarks.report.Row.Unit;
import dev.twinmark.benchmarks.report.Target;
import java.util.ArrayList;
import java.util.List;

/**
 * One row of the comparison before it is measured: Twinmark and a peer, and the target.
 *
 * @param peersWork the same work, unless the row shows what options cost
 */
record Contest(String title, Work work, Corpus corpus, Subject peer, Work peersWork, Unit unit, Target target) {
    private static final String STRING = "`toHtml(String)`";

    static List<Contest> all(List<Corpus> corpora) {
        List<Contest> all = new ArrayList<>();
        for (Corpus corpus : corpora) {
            all.add(speed(STRING, Work.HTML, corpus, COMMONMARK_JAVA, atLeastTimes(corpus.isChinese() ? 5 : 8)));
            if (!corpus.isChinese()) {
                all.addAll(withOptions(corpus));
            }
            all.add(speed(
                    "`toHtml(byte[])`", Work.HTML_BYTES, corpus, MD4C, atLeastTimes(corpus.isChinese() ? 1.3 : 1.8)));
        }
        Corpus first = corpora.get(0);
        all.add(speed("Safe mode", Work.SAFE_HTML, first, COMMONMARK_JAVA, atLeastTimes(5)));
        all.add(speed("GFM", Work.GFM_HTML, first, COMMONMARK_JAVA, atLeastTimes(4)));
        all.add(speed("100 to 300 bytes", Work.COMMENT_HTML, first, COMMONMARK_JAVA, atLeastTimes(3)));
        all.add(speed(STRING, Work.HTML, first, FLEXMARK, Target.NONE));
        for (Corpus corpus : corpora) {
            all.add(new Contest(
                    "Allocation of " + STRING,
                    Work.HTML,
                    corpus,
                    COMMONMARK_JAVA,
                    Work.HTML,
                    Unit.BYTES_PER_BYTE,
                    Target.atMostTimes(0.2)));
        }
        return all;
    }

    private static List<Contest> withOptions(Corpus corpus) {
        return List.of(
                againstPlain("Heading ids", Work.HEADING_IDS, corpus, Subject.TWINMARK, atLeastTimes(0.8)),
                againstPlain("A URL rewriter", Work.URL_REWRITER, corpus, Subject.TWINMARK, atLeastTimes(0.75)),
                againstPlain("Source positions", Work.SOURCE_POSITIONS, corpus, Subject.TWINMARK, atLeastTimes(0.65)),
                againstPlain(Headlines.WITH_OPTIONS, Work.TYPICAL_SITE, corpus, COMMONMARK_JAVA, Target.NONE),
                speed("An attribute provider", Work.ATTRIBUTE_PROVIDER, corpus, COMMONMARK_JAVA, atLeastTimes(4)),
                speed("A renderer for code blocks", Work.CODE_RENDERER, corpus, COMMONMARK_JAVA, atLeastTimes(6)),
                speed("`parse` and a walk", Work.TREE, corpus, COMMONMARK_JAVA, atLeastTimes(4)));
    }

    private static Contest speed(String title, Work work, Corpus corpus, Subject peer, Target target) {
        return new Contest(title, work, corpus, peer, work, Unit.MEGABYTES_PER_SECOND, target);
    }

    private static Contest againstPlain(String title, Work work, Corpus corpus, Subject peer, Target target) {
        return new Contest(title, work, corpus, peer, Work.HTML, Unit.MEGABYTES_PER_SECOND, target);
    }

    String peerTitle() {
        return work == peersWork ? peer.title() : peer.title() + ", plain";
    }

    String name() {
        return title + ", " + corpus.name();
    }

    Job ours() {
        return new Job(Subject.TWINMARK, work, corpus);
    }

    Job theirs() {
        return new Job(peer, peersWork, corpus);
    }
}
