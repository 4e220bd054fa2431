package dev.twinmark.benchmarks.growth;

import dev.twinmark.benchmarks.CommandFailure;
import dev.twinmark.benchmarks.hostile.Operation;
import dev.twinmark.benchmarks.hostile.Shape;
import dev.twinmark.benchmarks.hostile.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures every operation on the catalogue of hostile shapes. */
@Command(
        name = "linearity",
        description = "Measures how CPU time and allocation grow on hostile documents, on a 256 KB stack.")
public final class LinearityCommand implements Callable<Integer> {
    private static final int LARGEST_SIZE = 1_000_000;
    private static final String ROW = "%-42s %6s %6s %8s %8s  %s%n";

    @Parameters(paramLabel = "WORD", description = "Only the shapes whose name contains one of these.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--size", description = "Characters in the smaller document (default: ${DEFAULT-VALUE}).")
    private int size = 10_000;

    @Option(
            names = "--operation",
            split = ",",
            paramLabel = "NAME",
            description = "Only these of ${COMPLETION-CANDIDATES}.")
    private List<Operation> operations = new ArrayList<>();

    private int faults;

    @Override
    public Integer call() throws InterruptedException {
        CommandFailure.requireRange("--size", size, 100, LARGEST_SIZE);
        List<Shape> shapes = Shapes.all().stream()
                .filter(shape -> words.isEmpty() || words.stream().anyMatch(shape.name()::contains))
                .toList();
        if (shapes.isEmpty()) {
            throw CommandFailure.usage("no shape has " + String.join(" or ", words) + " in its name");
        }
        System.out.println("The worst of all operations. Growth at ten times the size: 10 is linear, 100 quadratic.");
        System.out.printf(ROW, "shape", "time", "memory", "ns/char", "B/char", "refused by");
        Meter.warmUp(operations());
        int count = 0;
        for (Shape shape : shapes) {
            List<Trial> trials = trials(shape);
            count += trials.size();
            printRow(shape, run(trials));
        }
        System.out.printf(Locale.ROOT, "%d shapes, %,d trials, %d faults%n", shapes.size(), count, faults);
        return faults == 0 ? 0 : 1;
    }

    private List<Operation> operations() {
        return operations.isEmpty() ? List.of(Operation.values()) : operations;
    }

    private List<Trial> trials(Shape shape) {
        List<Trial> trials = new ArrayList<>();
        for (Operation operation : operations()) {
            trials.add(new Trial(shape, shape.settings(), false, operation));
            trials.add(new Trial(shape, shape.settings(), true, operation));
            trials.add(new Trial(shape, shape.settings().withEverything(), true, operation));
        }
        return trials;
    }

    private List<Growth> run(List<Trial> trials) throws InterruptedException {
        List<Growth> growths = new ArrayList<>();
        for (Trial trial : trials) {
            Trial.Outcome outcome = trial.run(size);
            if (outcome.isFault()) {
                faults++;
                System.out.println("FAULT " + trial + ": " + outcome);
            }
            if (outcome.growth() != null) {
                growths.add(outcome.growth());
            }
        }
        return growths;
    }

    private static void printRow(Shape shape, List<Growth> growths) {
        String refusals = growths.stream()
                .map(growth -> growth.large().refusal())
                .filter(Objects::nonNull)
                .map(limit -> limit.name().toLowerCase(Locale.ROOT))
                .distinct()
                .collect(Collectors.joining(", "));
        System.out.printf(
                ROW,
                shape,
                worst(growths, Growth::time),
                worst(growths, Growth::allocation),
                worst(
                        growths,
                        growth ->
                                (double) growth.large().nanos() / growth.large().work()),
                worst(
                        growths,
                        growth -> (double) growth.large().allocated()
                                / growth.large().work()),
                refusals);
    }

    private static long worst(List<Growth> growths, ToDoubleFunction<Growth> figure) {
        return Math.round(growths.stream().mapToDouble(figure).max().orElse(0));
    }
}
