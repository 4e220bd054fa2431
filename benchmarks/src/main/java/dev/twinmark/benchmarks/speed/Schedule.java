package dev.twinmark.benchmarks.speed;

/** How long to measure. Each round gives every job a fresh process, which warms up and is then timed. */
record Schedule(int rounds, int warmUpMillis, int measureMillis, int starts) {
    /** On two cores the JIT compiler needs about ten seconds for documents with as much markup as the READMEs. */
    static final Schedule FULL = new Schedule(3, 12_000, 2_400, 10);

    /** Shows that everything runs. The JIT compiler has not finished by then, so the figures mean little. */
    static final Schedule SMOKE = new Schedule(1, 300, 200, 2);

    Schedule withRounds(int count) {
        return new Schedule(count, warmUpMillis, measureMillis, starts);
    }
}
