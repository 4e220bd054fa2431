package dev.twinmark.benchmarks.speed;

/** A row cannot be measured here. The message says why, and is shown in the row's place. */
final class Unavailable extends Exception {
    private static final long serialVersionUID = 1L;

    Unavailable(String reason) {
        super(reason);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
