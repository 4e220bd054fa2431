package dev.twinmark.cli.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Bad usage or input. The user sees the message, without a stack trace, and the exit status is 2. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommandException(String message) {
        super(message);
    }

    public CommandException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Describes a failure to read or write {@code name}. */
    public static CommandException of(String name, IOException cause) {
        return new CommandException(name + ": " + reason(cause), cause);
    }

    /** The cause in the system's words. The JDK's own message is often the file's name and nothing else. */
    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "input or output failed");
    }
}
