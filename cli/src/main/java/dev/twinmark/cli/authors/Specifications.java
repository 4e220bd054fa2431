package dev.twinmark.cli.authors;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.MarkdownFiles;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.impact.SpecExample;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of impact, sorted into specifications and ordinary documents.
 *
 * @param documents the paths that are left
 */
public record Specifications(List<Input> files, List<String> documents) {
    private static final String NAME = "spec.txt";
    private static final String IN_DATA_FOLDER = "commonmark/" + NAME;

    /** Takes the option and the paths that name a specification. With none, it looks in the data folder. */
    static Specifications find(@Nullable String option, List<String> paths) {
        Map<Path, Input> files = new LinkedHashMap<>();
        List<String> documents = new ArrayList<>();
        if (option != null) {
            add(Input.toPath(option), files);
        }
        for (String argument : paths) {
            Path path = Input.toPath(argument);
            Optional<Path> inFolder = Stream.of(NAME, IN_DATA_FOLDER)
                    .map(path::resolve)
                    .filter(Specifications::isSpecification)
                    .findFirst();
            if (isSpecification(path)) {
                add(path, files);
            } else if (inFolder.isPresent()) {
                add(inFolder.get(), files);
                if (holdsDocuments(argument)) {
                    documents.add(argument);
                }
            } else {
                documents.add(argument);
            }
        }
        if (files.isEmpty()) {
            usual().ifPresent(path -> add(path, files));
        }
        if (!documents.isEmpty()) {
            MarkdownFiles.find(documents); // A mistyped path is reported before any work is done.
        }
        return new Specifications(List.copyOf(files.values()), documents);
    }

    private static Optional<Path> usual() {
        return dataFolders()
                .map(folder -> folder.resolve(IN_DATA_FOLDER))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The examples of the specification in the data folder; none if it is not there. */
    public static List<SpecExample> inDataFolder() {
        Optional<Path> file = usual();
        try {
            return file.isEmpty() ? List.of() : SpecExample.in(Files.readString(file.get()));
        } catch (IOException e) {
            throw CommandException.of(file.get().toString(), e);
        }
    }

    private static void add(Path path, Map<Path, Input> files) {
        files.putIfAbsent(path.toAbsolutePath().normalize(), new Input(path.toString(), path));
    }

    private static boolean isSpecification(Path path) {
        try {
            return path.toString().endsWith(".txt")
                    && Files.isRegularFile(path)
                    && !SpecExample.in(Files.readString(path)).isEmpty();
        } catch (IOException e) {
            return false; // It is reported when it is read as a document.
        }
    }

    private static boolean holdsDocuments(String folder) {
        try {
            return !MarkdownFiles.find(List.of(folder)).isEmpty();
        } catch (CommandException e) {
            if (e.getCause() != null) {
                throw e;
            }
            return false;
        }
    }

    /** The folder that {@code twinmark.data} names; or else {@code ../shared}, from here and from the checkout. */
    private static Stream<Path> dataFolders() {
        String chosen = System.getProperty("twinmark.data");
        if (chosen != null) {
            return Stream.of(Input.toPath(chosen));
        }
        return Stream.concat(
                Stream.of(Path.of("../shared")),
                jar().map(jar -> jar.resolve("../../../../shared").normalize()).stream());
    }

    /** In a checkout, that is {@code cli/target/twinmark.jar}. */
    private static Optional<Path> jar() {
        CodeSource code = Specifications.class.getProtectionDomain().getCodeSource();
        try {
            return code == null
                    ? Optional.empty()
                    : Optional.of(Path.of(code.getLocation().toURI()));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    static List<SpecExample> examples(Input file, Terminal terminal) {
        List<SpecExample> examples = SpecExample.in(new String(file.readAtMost(Input.MAX_BYTES, terminal), UTF_8));
        if (examples.isEmpty()) {
            throw new CommandException(file.name() + ": holds no examples in the format of CommonMark's spec.txt");
        }
        return examples;
    }
}
