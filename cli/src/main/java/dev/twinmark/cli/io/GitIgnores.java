package dev.twinmark.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks git what it ignores, so that every kind of rule counts and a tracked file is never left out. */
final class GitIgnores {
    /** A checkout's own configuration could name a program to run as its monitor. */
    private static final List<String> LIST_IGNORED = List.of(
            "git",
            "-c",
            "core.fsmonitor=false",
            "ls-files",
            "-z",
            "--others",
            "--ignored",
            "--exclude-standard",
            "--directory");

    private GitIgnores() {}

    static boolean isCheckout(Path folder) {
        return Files.exists(folder.resolve(".git"));
    }

    static boolean isInCheckout(Path folder) throws IOException {
        return Stream.iterate(folder.toRealPath(), Objects::nonNull, Path::getParent)
                .anyMatch(GitIgnores::isCheckout);
    }

    /**
     * The ignored files and folders below a folder of a checkout. There are none if the folder is itself ignored, since
     * whoever named it wants it.
     *
     * @throws IOException if git is missing or refuses the checkout
     */
    static Set<Path> below(Path folder) throws IOException {
        if (git(folder, List.of("git", "-c", "core.fsmonitor=false", "check-ignore", "-q", "."))
                        .status()
                == 0) {
            return Set.of();
        }
        Answer listing = git(folder, LIST_IGNORED);
        if (listing.status() != 0) {
            throw new IOException("git ls-files ended with status " + listing.status());
        }
        return Stream.of(listing.text().split("\0"))
                .filter(name -> !name.isEmpty())
                .map(folder::resolve)
                .collect(Collectors.toSet());
    }

    private record Answer(int status, String text) {}

    private static Answer git(Path folder, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toAbsolutePath().toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // In a hook these name the checkout that is being committed to, by paths that hold only at its root.
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        Process process = builder.start();
        process.getOutputStream().close();
        try (InputStream answer = process.getInputStream()) {
            String text = new String(answer.readAllBytes(), UTF_8);
            return new Answer(process.onExit().join().exitValue(), text);
        }
    }
}
