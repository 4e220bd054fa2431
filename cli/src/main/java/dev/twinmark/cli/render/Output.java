package dev.twinmark.cli.render;

import dev.twinmark.cli.io.AtomicFile;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where results go.
 *
 * @param file the value of {@code -o}, or null for standard output
 */
public record Output(@Nullable Path file, Terminal terminal) {
    /** Guards against the slip that would replace a document with its rendering. */
    public void refuseToReplace(List<Input> inputs) throws IOException {
        for (Input input : inputs) {
            if (isFile(input.path())) {
                throw new CommandException("-o " + file + " would replace the input. Name another file.");
            }
        }
    }

    /** Whether the output takes the place of this input, which may be a file that the shell made standard input. */
    public boolean replaces(Input input) throws IOException {
        return isFile(input.path() == null ? terminal.inPath() : input.path());
    }

    private boolean isFile(@Nullable Path source) throws IOException {
        return file != null
                && source != null
                && Files.isRegularFile(file)
                && Files.exists(source)
                && Files.isSameFile(file, source);
    }

    public void write(AtomicFile.Content content) throws IOException {
        if (file == null) {
            content.writeTo(terminal.outBytes());
        } else {
            AtomicFile.write(file, content);
        }
    }
}
