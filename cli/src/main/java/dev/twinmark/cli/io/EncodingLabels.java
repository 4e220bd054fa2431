package dev.twinmark.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What the name of an encoding means: first what it means in a browser, and otherwise what it means to Java. */
public final class EncodingLabels {
    private EncodingLabels() {}

    /** Throws {@link IllegalArgumentException} if the label names no encoding. */
    public static Charset charset(String label) {
        // Spellings such as latin-1 and utf_16_le are usual elsewhere, and unknown to both.
        String name = label.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^latin[-_]", "latin")
                .replaceFirst("^utf[-_]?(8|16|32)[-_]?(le|be)?(-sig)?$", "utf-$1$2");
        for (String paragraph : table().split("\n\n", -1)) {
            List<String> words = List.of(paragraph.strip().split("\\s+"));
            if (paragraph.startsWith("#")) {
                continue;
            }
            List<String> rest = words.subList(2, words.size());
            List<String> changes =
                    rest.stream().filter(EncodingLabels::isChange).toList();
            if (words.get(0).equalsIgnoreCase(name) || (rest.contains(name) && !isChange(name))) {
                Charset base = Charset.forName(words.get(1));
                return changes.isEmpty() ? base : new AmendedCharset(words.get(0), base, changes);
            }
        }
        return Charset.forName(name);
    }

    private static boolean isChange(String word) {
        return word.contains("=") || word.contains(">");
    }

    private static String table() {
        try (InputStream in = Objects.requireNonNull(EncodingLabels.class.getResourceAsStream("encodings.txt"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
