package dev.twinmark.cli.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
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
     * Replaces the file, or the one that it links to, and keeps its owner, permissions, extended attributes and hard
     * links. A device or a pipe is written in place.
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
            if (exists) {
                // This is the JDK's only way to carry over every extended attribute, access lists included.
                Files.copy(file, draft, COPY_ATTRIBUTES);
            }
            boolean sameAccess = !exists || copyAccess(file, draft);
            try (FileChannel channel = FileChannel.open(draft, exists ? TRUNCATE_EXISTING : CREATE_NEW, WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            if (exists && (!sameAccess || hasOtherNames(file))) {
                overwrite(file, draft);
            } else {
                Files.move(draft, file, ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean hasOtherNames(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                && (int) Files.getAttribute(file, "unix:nlink") > 1;
    }

    /**
     * Copies the finished draft into the file, where a new file would split hard links or change the owner. That is not
     * atomic, so until it is done the draft has a name under which nothing deletes it.
     */
    private static void overwrite(Path file, Path draft) throws IOException {
        try (FileChannel channel = FileChannel.open(file, WRITE)) {
            Path kept = Files.move(draft, draft.resolveSibling(draft.getFileName() + ".new"));
            try {
                channel.truncate(Files.copy(kept, Channels.newOutputStream(channel)));
                channel.force(false);
            } catch (IOException e) {
                throw new IOException(CommandException.reason(e) + ". Its new content is in " + kept, e);
            }
            Files.delete(kept);
        }
    }

    private static void deleteIfInterrupted(Path draft) {
        try {
            draft.toFile().deleteOnExit();
        } catch (IllegalStateException exiting) {
            // Shutdown is already past the point where such files are deleted; the caller's own clean-up remains.
        }
    }

    /** Returns whether it could: only root may give a file away, and some file systems have no permissions. */
    private static boolean copyAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return true;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
            return true;
        } catch (FileSystemException notAllowed) {
            return false;
        }
    }
}
