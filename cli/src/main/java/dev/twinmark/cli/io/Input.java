package dev.twinmark.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file, or standard input, that has not been read yet.
 *
 * @param name what to call it in messages
 * @param path null for standard input
 */
public record Input(String name, @Nullable Path path) {
    public static final Input STANDARD = new Input("<stdin>", null);

    /** The most that one array holds. */
    public static final int MAX_BYTES = Integer.MAX_VALUE - 16;

    /** The input that an argument names: {@code -} is standard input. */
    public static Input of(String argument) {
        return argument.equals("-") ? STANDARD : new Input(argument, toPath(argument));
    }

    /** As {@code Path.of}, with a message for a name that the JVM cannot pass to the system. */
    public static Path toPath(String name) {
        if (name.isEmpty()) {
            throw new CommandException("a file's name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandException(
                    name + ": not a file name in this locale. For names outside ASCII, set LC_ALL=C.UTF-8.", e);
        }
    }

    public InputStream open(Terminal terminal) throws IOException {
        if (path == null) {
            return terminal.in();
        }
        if (Files.isDirectory(path)) {
            throw new CommandException(name + ": is a folder. Name the files in it, as in " + path.resolve("*.md"));
        }
        return Files.newInputStream(path);
    }

    /** Reads to the end, but no more than {@code count} bytes. */
    public byte[] readAtMost(int count, Terminal terminal) {
        try {
            if (path == null) {
                return terminal.in().readNBytes(count);
            }
            if (Files.isRegularFile(path) && Files.size(path) <= count) {
                return Files.readAllBytes(path);
            }
            try (InputStream stream = open(terminal)) {
                return stream.readNBytes(count);
            }
        } catch (IOException e) {
            throw CommandException.of(name, e);
        }
    }
}
