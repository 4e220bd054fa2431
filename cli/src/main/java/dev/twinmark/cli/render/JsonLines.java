package dev.twinmark.cli.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Decoding;
import dev.twinmark.cli.io.Failures;
import java.io.IOException;
import java.io.OutputStream;

/** The protocol of {@code batch}: one line of JSON in, one line out. */
public final class JsonLines {
    private static final String EXPECTED = "expected {\"markdown\": \"...\"}";

    /** The parsers have their own limit on size. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final Renderer renderer;

    public JsonLines(Renderer renderer) {
        this.renderer = renderer;
    }

    /** Writes and flushes the answer to the line with this number. */
    public void answer(String line, long number, OutputStream out) throws IOException {
        byte[] answer;
        try {
            answer = member("output", renderer.render(markdownOf(line, number)));
        } catch (Renderer.Refusal e) {
            answer = member("error", String.valueOf(e.getMessage()));
        } catch (RuntimeException | VirtualMachineError e) {
            answer = member("error", Failures.describe(e));
        }
        out.write(answer);
        out.flush();
    }

    /** The three line separators that JSON allows in a string are escaped too, for readers that split at them. */
    private static byte[] member(String name, String value) {
        StringBuilder line = new StringBuilder("{\"").append(name).append("\": \"");
        JsonStringEncoder.getInstance().quoteAsString(value, line);
        return line.append("\"}\n")
                .toString()
                .replace("\u0085", "\\u0085")
                .replace("\u2028", "\\u2028")
                .replace("\u2029", "\\u2029")
                .getBytes(UTF_8);
    }

    private static String markdownOf(String line, long number) throws IOException {
        String place = "input line " + number;
        if (Decoding.hadInvalidBytes(line)) {
            throw new CommandException(place + " has invalid bytes. If it is not UTF-8, name its encoding with"
                    + " --encoding; or replace such bytes with --validate-utf8.");
        }
        // Files that were joined with cat have a byte order mark at the start of each.
        try (JsonParser parser = JSON.createParser(line.startsWith("\uFEFF") ? line.substring(1) : line)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new CommandException(place + " is no JSON object: " + EXPECTED);
            }
            String markdown = null;
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                if (parser.nextToken() == JsonToken.VALUE_STRING && "markdown".equals(parser.currentName())) {
                    markdown = parser.getText();
                }
                parser.skipChildren();
            }
            if (parser.nextToken() != null) {
                throw new CommandException(place + " has more than one JSON value: " + EXPECTED);
            }
            if (markdown == null) {
                throw new CommandException(place + " has no string named \"markdown\": " + EXPECTED);
            }
            return markdown;
        } catch (JsonProcessingException e) {
            throw new CommandException(place + " is not valid JSON" + fault(line, e) + ": " + EXPECTED, e);
        }
    }

    private static String fault(String line, JsonProcessingException failure) {
        if (line.indexOf('\0') >= 0) {
            return " (it has NUL bytes; if it is UTF-16, say so with --encoding)";
        }
        return failure.getLocation() == null
                ? ""
                : " at column " + failure.getLocation().getColumnNr();
    }
}
