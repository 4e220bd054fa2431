package dev.twinmark.equivalence.campaign;

import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Twin;
import dev.twinmark.equivalence.compare.Verdict.Disagreement;
import dev.twinmark.equivalence.examples.Example;
import dev.twinmark.equivalence.examples.ExampleFormat;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Shrunk disagreements. Each is logged once, and only the first few with one symptom are shown. */
final class Findings {
    private static final int SHOWN_PER_SYMPTOM = 2;

    /** One common fault can be met again and again, and shrinking it each time teaches nothing. */
    private static final int MET_PER_FINDING = 15;

    private final int wanted;
    private final PrintWriter out;
    private final PrintWriter log;
    private final Set<Sample> distinct = new HashSet<>();
    private final Map<String, Integer> bySymptom = new HashMap<>();
    private int shown;
    private long met;

    Findings(int wanted, PrintWriter out, PrintWriter log) {
        this.wanted = wanted;
        this.out = out;
        this.log = log;
    }

    synchronized void add(String origin, Disagreement found) {
        met++;
        if (!distinct.add(found.sample())) {
            return;
        }
        log.print(ExampleFormat.write(asExample(origin, found)));
        log.flush();
        if (bySymptom.merge(found.difference().symptom(), 1, Integer::sum) <= SHOWN_PER_SYMPTOM && shown < wanted) {
            shown++;
            out.print("--- " + origin + "\n" + found.report());
            out.flush();
        }
    }

    synchronized boolean enough() {
        return shown >= wanted || met >= (long) wanted * MET_PER_FINDING;
    }

    synchronized int distinct() {
        return distinct.size();
    }

    private static Example asExample(String origin, Disagreement found) {
        Sample sample = found.sample();
        String note = "Differed in " + found.difference().symptom() + ". The HTML is the model's, which may be wrong.";
        return new Example("campaign", origin, note, sample.markdown(), sample.dialect(), modelHtml(sample));
    }

    private static String modelHtml(Sample sample) {
        try {
            return Twin.MODEL.html(sample, Output.UNSAFE);
        } catch (RuntimeException | StackOverflowError e) {
            return "threw " + e + "\n";
        }
    }
}
