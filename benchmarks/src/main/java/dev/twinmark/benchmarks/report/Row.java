package dev.twinmark.benchmarks.report;

import java.util.List;

/** One line of the comparison's table. */
public sealed interface Row {
    List<String> HEADER = List.of("Work", "Peer", "Twinmark", "The peer", "Result", "Target", "Verdict");

    List<String> cells();

    boolean missesTarget();

    /** What both sides are measured in. */
    enum Unit {
        MEGABYTES_PER_SECOND,
        BYTES_PER_BYTE,
        SECONDS;

        String figure(Estimate figure) {
            return switch (this) {
                case MEGABYTES_PER_SECOND -> figure.format(figure.mean() < 20 ? 1 : 0) + " MB/s";
                case BYTES_PER_BYTE -> figure.format(1) + " B/B";
                case SECONDS -> figure.format(3) + " s";
            };
        }

        String result(Estimate result) {
            return switch (this) {
                case MEGABYTES_PER_SECOND -> result.format(2) + "×";
                case BYTES_PER_BYTE -> result.format(3) + "×";
                case SECONDS -> result.format(3) + " s more";
            };
        }
    }

    /** The result is a ratio, or for times a difference. */
    record Measured(String work, String peer, Unit unit, Estimate ours, Estimate theirs, Estimate result, Target target)
            implements Row {
        @Override
        public List<String> cells() {
            return List.of(
                    work,
                    peer,
                    unit.figure(ours),
                    unit.figure(theirs),
                    unit.result(result),
                    target.text(),
                    target.verdict(result));
        }

        @Override
        public boolean missesTarget() {
            return !target.isMetBy(result.mean());
        }
    }

    /** A number of things of which there should be none. */
    record Count(String things, long count) implements Row {
        @Override
        public List<String> cells() {
            return List.of(things, "", "", "", Long.toString(count), "0", missesTarget() ? "missed" : "met");
        }

        @Override
        public boolean missesTarget() {
            return count > 0;
        }
    }

    /** A row that could not be measured. */
    record Missing(String work, String peer, String reason) implements Row {
        @Override
        public List<String> cells() {
            return List.of(work, peer, "", "", "", "", "unavailable");
        }

        @Override
        public boolean missesTarget() {
            return false;
        }
    }
}
