package dev.twinmark.benchmarks;

/** Ends a command with a message and no stack trace. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    private CommandFailure(String message, int status) {
        super(message);
        this.status = status;
    }

    /** The library is at fault, and the command cannot go on. */
    public static CommandFailure found(String message) {
        return new CommandFailure(message, 1);
    }

    /** The arguments or the machine are at fault. */
    public static CommandFailure usage(String message) {
        return new CommandFailure(message, 2);
    }

    public static void requireRange(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw usage(option + " must be " + (value < least ? "at least " + least : "at most " + most));
        }
    }

    int status() {
        return status;
    }
}
