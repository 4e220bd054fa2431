package dev.twinmark.cli.render;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Decoding;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The input of {@code batch}, a character at a time, so that no line is ever held. Only LF ends a line. */
final class RequestLines {
    /** What {@link #peek} gives at the end of a line. */
    static final int END = -1;

    private final String name;
    private final Reader source;
    private final char[] buffer = new char[8192];
    private int at;
    private int length;
    private long number;
    private long column;
    private char previous;
    private boolean invalidBytes;
    private boolean nul;
    private @Nullable CommandException failure;

    RequestLines(String name, Reader source) {
        this.name = name;
        this.source = source;
    }

    /** Starts the next line, once {@link #skipRest} has reached the end of the last. Returns whether there is one. */
    boolean next() {
        if (number > 0 && fill()) {
            at++;
        }
        number++;
        column = 1;
        previous = '\n';
        invalidBytes = false;
        nul = false;
        if (!fill() && failure != null) {
            throw failure;
        }
        return fill();
    }

    int peek() {
        return fill() && buffer[at] != '\n' ? buffer[at] : END;
    }

    /** Moves past the character that {@link #peek} gave, which was not {@link #END}. */
    char take() {
        char c = buffer[at++];
        invalidBytes |= c == Decoding.INVALID && !Character.isHighSurrogate(previous);
        nul |= c == 0;
        previous = c;
        column++;
        return c;
    }

    void skipRest() {
        while (peek() != END) {
            take();
        }
    }

    long number() {
        return number;
    }

    long column() {
        return column;
    }

    boolean hadInvalidBytes() {
        return invalidBytes;
    }

    boolean hadNul() {
        return nul;
    }

    private boolean fill() {
        try {
            while (at == length) {
                at = 0;
                length = source.read(buffer);
            }
        } catch (IOException e) {
            // There is no next line to go on with.
            length = -1;
            failure = CommandException.of(name, e);
        }
        return length > 0;
    }
}
