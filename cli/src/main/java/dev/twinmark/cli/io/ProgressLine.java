package dev.twinmark.cli.io;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Progress on standard error: on a screen one line that is rewritten, and in a log a new line now and then. A short run
 * shows nothing. Any thread may update it, as often as it likes.
 */
public final class ProgressLine implements AutoCloseable {
    private static final Duration ON_SCREEN = Duration.ofMillis(200);
    private static final Duration IN_LOG = Duration.ofSeconds(5);
    private static final String ERASE_LINE = "\r\033[K";

    /** A line that wraps cannot be erased, so it is cut to the narrowest common screen. */
    private static final int WIDTH = 79;

    private final Terminal terminal;
    private final boolean onScreen;
    private final LongSupplier nanoTime;
    private long lastShown;
    private boolean visible;

    public ProgressLine(Terminal terminal) {
        this(terminal, terminal.errIsInteractive(), System::nanoTime);
    }

    ProgressLine(Terminal terminal, boolean onScreen, LongSupplier nanoTime) {
        this.terminal = terminal;
        this.onScreen = onScreen;
        this.nanoTime = nanoTime;
        this.lastShown = nanoTime.getAsLong();
    }

    public synchronized void update(String text) {
        long now = nanoTime.getAsLong();
        if (now - lastShown < (onScreen ? ON_SCREEN : IN_LOG).toNanos()) {
            return;
        }
        lastShown = now;
        String line = Terminal.printable(text).replace('\n', ' ');
        if (onScreen) {
            terminal.err().print(ERASE_LINE + line.substring(0, Math.min(line.length(), WIDTH)));
            terminal.err().flush();
            visible = true;
        } else {
            terminal.err().println(line);
        }
    }

    /** Erases the line. Call it before printing anything else; the next update brings the line back. */
    public synchronized void clear() {
        if (visible) {
            terminal.err().print(ERASE_LINE);
            terminal.err().flush();
            visible = false;
        }
    }

    @Override
    public void close() {
        clear();
    }
}
