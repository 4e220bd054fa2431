package dev.twinmark.cli.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that it holds either all of the new content or what it held before. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /** Produces a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    /**
     * Replaces the file, or the one that it links to, and keeps its permissions. A device or a pipe is written in place.
     *
     * @throws CommandException if it cannot be written
     */
    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new CommandException(file + ": is a folder");
            }
            if (isStream(file)) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, APPEND))) {
                    content.writeTo(out);
                }
            } else {
                replace(followLinks(file), content);
            }
        } catch (IOException e) {
            throw CommandException.of("cannot write " + file, e);
        }
    }

    /** An open descriptor is a stream even where the shell has pointed it at a regular file. */
    private static boolean isStream(Path file) {
        return (Files.exists(file) && !Files.isRegularFile(file))
                || file.startsWith("/dev/fd")
                || file.startsWith("/dev/stdout")
                || file.startsWith("/dev/stderr");
    }

    /** Unlike {@code toRealPath}, this follows a link to a file that does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = file.resolveSibling(
                ".twinmark-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        deleteIfInterrupted(draft);
        try {
            try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
                if (exists) {
                    copyAccess(file, draft);
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void deleteIfInterrupted(Path draft) {
        try {
            draft.toFile().deleteOnExit();
        } catch (IllegalStateException exiting) {
            // Shutdown is already past the point where such files are deleted; the caller's own clean-up remains.
        }
    }

    private static void copyAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only root may give a file away, and some file systems have no permissions. The content matters more.
        }
    }
}
