package dev.twinmark.model;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The specifications and the corpus, which are not part of the project. */
final class SharedData {
    private SharedData() {}

    /** The file or folder. The calling test is skipped if it is absent. */
    static Path path(String name) {
        Path path = Path.of(System.getProperty("twinmark.data", "../../shared")).resolve(name);
        assumeTrue(Files.exists(path), path + " is absent");
        return path;
    }
}
