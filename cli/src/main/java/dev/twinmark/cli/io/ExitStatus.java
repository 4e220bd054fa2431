package dev.twinmark.cli.io;

/** The exit statuses. Where several apply, the highest wins. */
public final class ExitStatus {
    public static final int OK = 0;

    /** A disagreement or a warning was found. */
    public static final int FOUND = 1;

    /** Bad usage or input. */
    public static final int ERROR = 2;

    /** The reader of standard output went away. Shells report the same for a filter that SIGPIPE ended. */
    public static final int PIPE_CLOSED = 141;

    private ExitStatus() {}
}
