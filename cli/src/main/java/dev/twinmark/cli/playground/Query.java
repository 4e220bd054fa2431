package dev.twinmark.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.Markdown;
import dev.twinmark.RawHtml;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** All that a request can say: a document and how to read it. */
record Query(String markdown, Options options, RawHtml rawHtml) {
    static final int MAX_BYTES = 256 << 10;

    /** JSON spends at most six bytes on one byte of the document. */
    private static final int MAX_BODY = 7 * MAX_BYTES;

    private static final ObjectMapper JSON = new ObjectMapper();

    Query {
        if (markdown.getBytes(UTF_8).length > MAX_BYTES) {
            throw tooLarge();
        }
    }

    /** Reads {@code {"markdown": "...", "settings": ["table"], "rawHtml": "allow"}}. The last two may be left out. */
    static Query read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(MAX_BODY + 1);
        if (bytes.length > MAX_BODY) {
            throw tooLarge();
        }
        JsonNode request;
        try {
            request = JSON.readTree(bytes);
        } catch (IOException e) {
            throw new Refused(Refused.BAD_REQUEST, "The request is not valid JSON.");
        }
        if (!request.path("markdown").isTextual()) {
            throw new Refused(Refused.BAD_REQUEST, "The request has no string named \"markdown\".");
        }
        if (request.has("settings") && !request.path("settings").isArray()) {
            throw new Refused(Refused.BAD_REQUEST, "\"settings\" must be an array of strings.");
        }
        List<String> settings = new ArrayList<>();
        request.path("settings").forEach(setting -> settings.add(setting.asText()));
        return new Query(
                request.path("markdown").asText(),
                DialectOptions.of(settings).model(),
                rawHtml(request.path("rawHtml").asText("allow")));
    }

    private static RawHtml rawHtml(String mode) {
        return switch (mode) {
            case "allow" -> RawHtml.ALLOW;
            case "escape" -> RawHtml.ESCAPE;
            case "omit" -> RawHtml.OMIT;
            default ->
                throw new Refused(
                        Refused.BAD_REQUEST, Spelling.unknown("rawHtml", mode, List.of("allow", "escape", "omit")));
        };
    }

    private static Refused tooLarge() {
        return new Refused(
                Refused.TOO_LARGE,
                "This document is too large: the playground takes up to " + (MAX_BYTES >> 10)
                        + " KiB. The twinmark command takes larger ones.");
    }

    Query withReading(String setting) {
        return new Query(markdown, options.withReading(setting), rawHtml);
    }

    Model model() {
        return Model.of(options);
    }

    /** As on the command line, URLs are checked unless raw HTML is allowed. */
    Markdown.Builder fast() {
        return DialectOptions.of(options.settings()).fast().rawHtml(rawHtml).checkUrls(rawHtml != RawHtml.ALLOW);
    }

    String html() {
        return fast().build().toHtml(markdown);
    }
}
