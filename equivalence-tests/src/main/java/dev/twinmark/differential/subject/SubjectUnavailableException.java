package dev.twinmark.differential.subject;

/** A subject's command cannot be run at all. That is a mistake in the invocation, and no finding. */
public final class SubjectUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SubjectUnavailableException(String command, String reason) {
        super("cannot run '" + command + "': " + reason);
    }
}
