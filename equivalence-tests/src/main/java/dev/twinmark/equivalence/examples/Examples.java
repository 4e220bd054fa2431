package dev.twinmark.equivalence.examples;

import dev.twinmark.equivalence.Syntax;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** The example files in this package's resources. Their expected HTML is model-labelled. */
public final class Examples {
    /** The file of documents that tell the grammar from its mutants. Each is named after a rule, and a number. */
    public static final String WITNESSES = "witnesses";

    /** The files, without {@code .txt}. */
    public static final List<String> TOPICS = Stream.of(
                    Stream.of("edge-cases", "readings", "regressions"),
                    Stream.of(Syntax.values()).map(syntax -> "extensions/" + syntax.id()),
                    Stream.of(WITNESSES))
            .flatMap(topics -> topics)
            .toList();

    private Examples() {}

    /** Every example, file by file. */
    public static List<Example> all() {
        return TOPICS.stream().flatMap(topic -> of(topic).stream()).toList();
    }

    /** The examples of one of the {@link #TOPICS}. */
    public static List<Example> of(String topic) {
        try (InputStream file = Examples.class.getResourceAsStream(topic + ".txt")) {
            if (file == null) {
                throw new IllegalArgumentException("unknown topic '" + topic + "'; the topics are " + TOPICS);
            }
            return ExampleFormat.read(topic, new String(file.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
