package dev.twinmark.cli.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the documents that a command's {@code PATH...} arguments name. */
public final class MarkdownFiles {
    private static final List<String> SUFFIXES = List.of(".md", ".markdown", ".mdown", ".mkd");

    private final List<Input> found = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    private final Set<Path> ignored = new HashSet<>();

    /** Where to say that git could not be asked; null if it is not to be. */
    private final @Nullable Terminal gitReports;

    private MarkdownFiles(@Nullable Terminal gitReports) {
        this.gitReports = gitReports;
    }

    /**
     * A file is taken whatever its name, {@code -} is standard input, and a folder gives the Markdown files below it in
     * order of name. Linked folders, {@code node_modules} and hidden folders other than {@code .github} are passed over.
     * No file comes twice.
     *
     * @throws CommandException if a path does not exist, or there is no document at all
     */
    public static List<Input> find(List<String> arguments) {
        return find(arguments, new MarkdownFiles(null));
    }

    /** The same, but a search also passes over what git ignores. What an argument names is taken in any case. */
    public static List<Input> findUnignored(List<String> arguments, Terminal terminal) {
        return find(arguments, new MarkdownFiles(terminal));
    }

    private static List<Input> find(List<String> arguments, MarkdownFiles files) {
        for (String argument : arguments) {
            files.ignored.clear();
            files.add(Input.of(argument), true);
        }
        if (files.found.isEmpty()) {
            throw new CommandException("no Markdown files (" + String.join(", ", SUFFIXES) + ") in "
                    + String.join(", ", arguments) + (files.ignored.isEmpty() ? "" : ", apart from what git ignores"));
        }
        return List.copyOf(files.found);
    }

    private void add(Input input, boolean named) {
        Path path = input.path();
        try {
            if (path != null && Files.isDirectory(path)) {
                if (gitReports != null && (named ? GitIgnores.isInCheckout(path) : GitIgnores.isCheckout(path))) {
                    askGit(path, gitReports);
                }
                addFolder(path);
            } else if (path == null ? !found.contains(input) : seen.add(identity(path))) {
                found.add(input);
            }
        } catch (IOException e) {
            throw CommandException.of(input.name(), e);
        }
    }

    private void askGit(Path folder, Terminal terminal) {
        try {
            ignored.addAll(GitIgnores.below(folder));
        } catch (IOException | InvalidPathException e) {
            terminal.report(
                    folder + ": ignored files are not skipped, because git could not list them: " + e.getMessage());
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
            if (wanted && !ignored.contains(entry)) {
                add(new Input(entry.toString(), entry), false);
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
