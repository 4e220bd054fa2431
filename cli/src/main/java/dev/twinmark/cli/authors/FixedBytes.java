package dev.twinmark.cli.authors;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes of a file after lint's fixes. */
final class FixedBytes {
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7F]++");

    private FixedBytes() {}

    /**
     * The fixed text in the file's own encoding. A file that was read as UTF-8 and is not, such as one in Latin-1, cannot
     * be encoded again. But fixes add only ASCII, and only beside ASCII, so each run of its other bytes is put back.
     */
    static byte[] of(SourceFile file, Path path, String fixed) throws IOException {
        byte[] body = file.utf8();
        if (Arrays.equals(body, file.text().getBytes(UTF_8))) {
            return file.encode(fixed);
        }
        String stored = new String(Files.readAllBytes(path), ISO_8859_1);
        String original = new String(body, ISO_8859_1);
        if (!stored.endsWith(original)) {
            throw new CommandException(file.name() + ": not fixed, because it changed while it was being checked");
        }
        Matcher runs = NOT_ASCII.matcher(original);
        String restored = NOT_ASCII.matcher(fixed).replaceAll(run -> runs.find() ? runs.group() : "");
        return (stored.substring(0, stored.length() - original.length()) + restored).getBytes(ISO_8859_1);
    }
}
