package dev.twinmark.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/**
 * Standard output whose failures are unchecked, so that they pass through a {@code PrintWriter}, which would swallow
 * them, and end the command.
 */
public final class StandardOutput extends OutputStream {
    /** The JDK copies each write to native memory, so a large array is written in pieces. */
    private static final int LARGEST_WRITE = 1 << 16;

    private final OutputStream target;

    StandardOutput(OutputStream target) {
        this.target = target;
    }

    /** The reader went away, as {@code head} does. That is no error to report. */
    public static final class Closed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Closed(IOException cause) {
            super(cause);
        }
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            for (int done = 0; done < length; done += Math.min(LARGEST_WRITE, length - done)) {
                target.write(bytes, offset + done, Math.min(LARGEST_WRITE, length - done));
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void flush() {
        try {
            target.flush();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static RuntimeException failure(IOException cause) {
        // The JDK gives no error number, only the system's text for it.
        boolean closed = CommandException.reason(cause).toLowerCase(Locale.ROOT).contains("pipe");
        return closed ? new Closed(cause) : CommandException.of("standard output", cause);
    }
}
