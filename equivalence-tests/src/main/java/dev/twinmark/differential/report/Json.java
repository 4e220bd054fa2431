package dev.twinmark.differential.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes JSON that diffs well: a member a line, LF on every system, and no character that cannot be seen. */
public final class Json {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private Json() {}

    /** Writes one value. */
    public interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    public static String of(Content content) {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(lines)
                    .withArrayIndenter(lines));
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /**
     * Reads a stored file: an object with a version and a list.
     *
     * @throws IllegalArgumentException with a message for users, if the text is not {@code what} it should be
     */
    static JsonNode read(String text, String what, String list, int version) {
        JsonNode file;
        try {
            file = new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(text.startsWith("\uFEFF") ? text.substring(1) : text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new IllegalArgumentException("not valid JSON" + place, e);
        }
        if (!file.path("version").isInt() || !file.path(list).isArray()) {
            throw new IllegalArgumentException(
                    "not " + what + ": it needs a \"version\" and a list of \"" + list + "\"");
        }
        if (file.path("version").intValue() != version) {
            throw new IllegalArgumentException(
                    "the file is of version " + file.path("version") + ", and this Twinmark reads version " + version);
        }
        return file;
    }

    static String string(JsonNode node, String name, String place) {
        if (!node.path(name).isTextual()) {
            throw new IllegalArgumentException(place + " has no string \"" + name + "\"");
        }
        return node.path(name).asText();
    }

    public static void writeStrings(JsonGenerator json, String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }
}
