package dev.twinmark.benchmarks.report;

import java.math.BigDecimal;

/** The range that a result should lie in. */
public record Target(double least, double most, String text) {
    public static final Target NONE = new Target(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");

    public static Target atLeastTimes(double ratio) {
        return new Target(ratio, Double.POSITIVE_INFINITY, "≥ " + plain(ratio) + "×");
    }

    public static Target atMostTimes(double ratio) {
        return new Target(Double.NEGATIVE_INFINITY, ratio, "≤ " + plain(ratio) + "×");
    }

    public static Target atMostSecondsMore(double seconds) {
        return new Target(Double.NEGATIVE_INFINITY, seconds, "≤ " + plain(seconds) + " s more");
    }

    boolean isMetBy(double value) {
        return value >= least && value <= most;
    }

    /** The verdict is qualified if two standard errors to either side would change it. */
    String verdict(Estimate result) {
        if (equals(NONE)) {
            return "";
        }
        boolean close = isMetBy(result.mean() - 2 * result.error()) != isMetBy(result.mean() + 2 * result.error());
        return (isMetBy(result.mean()) ? "met" : "missed") + (close ? ", within error" : "");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
