package dev.twinmark.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Text is UTF-8 in any locale. Commands use this and never {@code System.out}. */
public final class Terminal {
    private final InputStream in;
    private final OutputStream outBytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean system;

    public Terminal(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, false);
    }

    private Terminal(InputStream in, OutputStream out, OutputStream err, boolean system) {
        this.in = in;
        this.outBytes = new StandardOutput(out);
        this.out = new PrintWriter(new OutputStreamWriter(outBytes, UTF_8));
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
        this.system = system;
    }

    public static Terminal system() {
        return new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), true);
    }

    public InputStream in() {
        return in;
    }

    /** Standard output. It is buffered, and flushed when the command ends. */
    public PrintWriter out() {
        return out;
    }

    /** Standard output for bytes, unbuffered. */
    public OutputStream outBytes() {
        out.flush();
        return outBytes;
    }

    public PrintWriter err() {
        return err;
    }

    /** Writes {@code twinmark: message} on standard error. */
    public void report(String message) {
        err.println("twinmark: " + printable(message));
    }

    /** A name of standard input, by which it can be compared with a file. */
    public @Nullable Path inPath() {
        return system ? Path.of("/dev/stdin") : null;
    }

    /** Whether a person is typing standard input. */
    public boolean inIsInteractive() {
        return isInteractive(0);
    }

    /** Whether standard output is a screen. */
    public boolean outIsInteractive() {
        return isInteractive(1);
    }

    /** Whether standard error is a screen, on which a line can be rewritten. */
    public boolean errIsInteractive() {
        return isInteractive(2) && !"dumb".equals(System.getenv("TERM"));
    }

    private boolean isInteractive(int descriptor) {
        if (!system) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return hasConsole();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
    private static boolean hasConsole() {
        return System.console() != null;
    }

    /** Replaces control characters other than tab and LF, so that a document's text cannot drive the screen. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t' || c == '\n' || !Character.isISOControl(c)) {
                shown.append(c);
            } else {
                shown.append(c < ' ' ? (char) ('␀' + c) : '\uFFFD');
            }
        }
        return shown.toString();
    }
}
