package dev.twinmark.benchmarks.report;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The mean of some measurements, and its standard error, which is NaN if there was only one. */
public record Estimate(double mean, double error) {
    public static Estimate of(List<Double> values) {
        int count = values.size();
        double mean = values.stream().mapToDouble(value -> value).sum() / count;
        double squares =
                values.stream().mapToDouble(value -> Math.pow(value - mean, 2)).sum();
        return new Estimate(mean, Math.sqrt(squares / (count - 1) / count));
    }

    /** Of measurements that were made in pairs, each pair combined first. */
    public static Estimate ofPairs(List<Double> first, List<Double> second, DoubleBinaryOperator combine) {
        return of(IntStream.range(0, first.size())
                .mapToObj(i -> combine.applyAsDouble(first.get(i), second.get(i)))
                .toList());
    }

    String format(int decimals) {
        String number = "%." + decimals + "f";
        return String.format(Locale.ROOT, number, mean)
                + (Double.isNaN(error) ? "" : " ± " + String.format(Locale.ROOT, number, error));
    }
}
