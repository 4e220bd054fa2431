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
            Path source = input.path();
            if (file != null
                    && source != null
                    && Files.isRegularFile(file)
                    && Files.exists(source)
                    && Files.isSameFile(file, source)) {
                throw new CommandException("-o " + file + " would replace the input. Name another file.");
            }
        }
    }

    public void write(AtomicFile.Content content) throws IOException {
        if (file == null) {
            content.writeTo(terminal.outBytes());
        } else {
            AtomicFile.write(file, content);
        }
    }
}
