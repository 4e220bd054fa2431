package dev.twinmark.cli.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the documents that a command's {@code PATH...} arguments name. */
public final class MarkdownFiles {
    private static final List<String> SUFFIXES = List.of(".md", ".markdown", ".mdown", ".mkd");

    private final List<Input> found = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    private MarkdownFiles() {}

    /**
     * A file is taken whatever its name, {@code -} is standard input, and a folder gives the Markdown files below it in
     * order of name. Linked folders, {@code node_modules} and hidden folders other than {@code .github} are passed over.
     * No file comes twice.
     *
     * @throws CommandException if a path does not exist, or there is no document at all
     */
    public static List<Input> find(List<String> arguments) {
        MarkdownFiles files = new MarkdownFiles();
        for (String argument : arguments) {
            files.add(Input.of(argument));
        }
        if (files.found.isEmpty()) {
            throw new CommandException(
                    "no Markdown files (" + String.join(", ", SUFFIXES) + ") in " + String.join(", ", arguments));
        }
        return List.copyOf(files.found);
    }

    private void add(Input input) {
        Path path = input.path();
        try {
            if (path != null && Files.isDirectory(path)) {
                addFolder(path);
            } else if (path == null ? !found.contains(input) : seen.add(identity(path))) {
                found.add(input);
            }
        } catch (IOException e) {
            throw CommandException.of(input.name(), e);
        }
    }

    /** A pipe, such as the shell's {@code <(command)}, exists but has no real path. */
    private static Path identity(Path path) throws IOException {
        return Files.exists(path) && !Files.isRegularFile(path) ? path : path.toRealPath();
    }

    private void addFolder(Path folder) throws IOException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.sorted().toList();
        }
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            boolean wanted = Files.isDirectory(entry, NOFOLLOW_LINKS)
                    ? isSearched(name)
                    : isMarkdown(name) && Files.isRegularFile(entry);
            if (wanted) {
                add(new Input(entry.toString(), entry));
            }
        }
    }

    private static boolean isSearched(String folder) {
        return folder.equals(".github") || !(folder.startsWith(".") || folder.equals("node_modules"));
    }

    /** A name that starts with {@code ._} is the metadata that macOS keeps beside a file. */
    private static boolean isMarkdown(String file) {
        return !file.startsWith("._") && SUFFIXES.stream().anyMatch(file.toLowerCase(Locale.ROOT)::endsWith);
    }
}
