package dev.twinmark.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class FilesTest {
    @TempDir
    Path folder;

    @Test
    void aFolderGivesItsMarkdownFilesInOrderAndEachOnce() throws IOException {
        for (String name : "b.md a/c.MARKDOWN .github/d.md .git/e.md node_modules/f.md g.txt ._b.md".split(" ", -1)) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "");
        }
        Files.createSymbolicLink(folder.resolve("a/loop"), folder);
        List<String> found =
                MarkdownFiles.find(List.of(folder.toString(), folder + "/a/../b.md", folder + "/g.txt", "-")).stream()
                        .map(input -> input.name().replace(folder + "/", ""))
                        .toList();
        assertEquals(List.of(".github/d.md", "a/c.MARKDOWN", "b.md", "g.txt", "<stdin>"), found);
    }

    @Test
    void findingNothingIsAnError() {
        assertMessage("no Markdown files", () -> MarkdownFiles.find(List.of(folder.toString())));
        assertMessage("gone: no such file", () -> MarkdownFiles.find(List.of(folder + "/gone")));
    }

    @Test
    void writingKeepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));

        AtomicFile.write(link, "new".getBytes(UTF_8));

        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void aFailureHalfwayLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        assertMessage(
                "No space left",
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    private static void assertMessage(String fragment, Runnable action) {
        String message = assertThrows(CommandException.class, action::run).getMessage();
        assertTrue(message.contains(fragment), message);
    }
}
