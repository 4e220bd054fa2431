package dev.twinmark.equivalence.compare;

import java.util.Arrays;
import java.util.List;

/**
 * Two results that should have been the same.
 *
 * @param aspect what was compared, such as {@code tree} or {@code HTML from bytes}, with any options in parentheses
 * @param model the model's result in full, or what it threw
 * @param fast the fast parser's result in full, or what it threw
 */
public record Difference(String aspect, String model, String fast) {
    /** The number, from 0, of the first line that differs. */
    public int firstLine() {
        return Math.max(0, Arrays.mismatch(model.split("\n", -1), fast.split("\n", -1)));
    }

    /** A rough class of fault: the aspect, and the first word of each side's first differing line. */
    public String symptom() {
        return aspect.replaceFirst(" \\(.*", "") + ": " + firstWord(model) + " / " + firstWord(fast);
    }

    Difference under(Output output) {
        return new Difference(aspect + " (" + output + ")", model, fast);
    }

    static String thrown(Throwable thrown) {
        StackTraceElement[] trace = thrown.getStackTrace();
        return Arrays.stream(trace)
                .filter(frame -> frame.getClassName().startsWith("dev.twinmark."))
                .limit(2)
                .map(frame -> "at " + frame.getFileName() + ":" + frame.getLineNumber() + "\n")
                .reduce("threw " + thrown + "\n", String::concat);
    }

    private String firstWord(String result) {
        List<String> lines = List.of(result.split("\n", -1));
        return firstLine() < lines.size() ? lines.get(firstLine()).strip().replaceFirst("(?s)[ >].*", "") : "";
    }
}
