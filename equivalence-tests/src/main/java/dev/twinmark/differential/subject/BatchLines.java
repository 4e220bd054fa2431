package dev.twinmark.differential.subject;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** The JSON lines of {@code twinmark batch}. */
final class BatchLines {
    static final String MARKDOWN = "markdown";
    static final String OUTPUT = "output";
    static final String ERROR = "error";

    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private BatchLines() {}

    /** A line with one member, in ASCII, so that neither the reader's locale nor its idea of a line end matters. */
    static String write(String name, String value) {
        StringBuilder line = new StringBuilder("{\"").append(name).append("\": \"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '"', '\\' -> line.append('\\').append(c);
                case '\n' -> line.append("\\n");
                default ->
                    line.append(
                            c >= ' ' && c <= '~' ? c : "\\u" + HexFormat.of().toHexDigits(c));
            }
        }
        return line.append("\"}\n").toString();
    }

    /** The members of the line that are strings; none if the line is not exactly one JSON object. */
    static Map<String, String> read(String line) {
        Map<String, String> members = new HashMap<>();
        try (JsonParser parser = JSON.createParser(line)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return Map.of();
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                if (parser.nextToken() == JsonToken.VALUE_STRING) {
                    members.put(name, parser.getText());
                }
                parser.skipChildren();
            }
            return parser.nextToken() == null ? members : Map.of();
        } catch (IOException e) {
            return Map.of();
        }
    }
}
