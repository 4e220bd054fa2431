package dev.twinmark.model.catalogue;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The text files that travel with the model's classes. */
final class Resources {
    private Resources() {}

    /** The file at this path from the root of the class path, with LF for each line ending. */
    static String read(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
            byte[] bytes = requireNonNull(in, () -> path + " is missing from the class path")
                    .readAllBytes();
            return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String besideCatalogue(String name) {
        return read("dev/twinmark/model/catalogue/" + name);
    }
}
