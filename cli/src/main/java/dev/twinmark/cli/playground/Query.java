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
import dev.twinmark.model.options.Proposal;
import dev.twinmark.model.write.HtmlOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** All that a request can say: a document and how to read it. */
record Query(String markdown, Options options, RawHtml rawHtml, boolean headingIds) {
    static final int MAX_BYTES = 256 << 10;

    /** JSON spends at most six bytes on one byte of the document, or of a proposal that is as long. */
    private static final int MAX_BODY = 13 * MAX_BYTES;

    private static final ObjectMapper JSON = new ObjectMapper();

    Query {
        if (markdown.getBytes(UTF_8).length > MAX_BYTES) {
            throw tooLarge();
        }
    }

    /** Reads {@code {"markdown": "...", "settings": ["table"], "rawHtml": "allow", "proposal": "..."}}. Only the first is needed. */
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
        DialectOptions dialect = DialectOptions.of(settings);
        Options options = dialect.model();
        String proposal = request.path("proposal").asText("");
        return new Query(
                request.path("markdown").asText(),
                proposal.isBlank() ? options : options.withProposal(new Proposal("proposal", proposal)),
                rawHtml(request.path("rawHtml").asText("allow")),
                dialect.hasHeadingIds());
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
        return new Query(markdown, options.withReading(setting), rawHtml, headingIds);
    }

    Model model() {
        return Model.of(options);
    }

    boolean hasProposal() {
        return !options.proposals().isEmpty();
    }

    String html() {
        return html(false);
    }

    /** From the fast parser, unless there is a proposal. As on the command line, URLs are checked unless raw HTML is allowed. */
    String html(boolean positions) {
        if (hasProposal()) {
            HtmlOptions html = rawHtml == RawHtml.ALLOW ? HtmlOptions.UNSAFE : HtmlOptions.DEFAULT;
            html = rawHtml == RawHtml.OMIT ? html.withRawHtml(HtmlOptions.RawHtml.OMITTED) : html;
            return model().toHtml(markdown, html.withSourcepos(positions));
        }
        return fast().sourcePositions(positions).build().toHtml(markdown);
    }

    Markdown.Builder fast() {
        return DialectOptions.of(options.settings())
                .fast()
                .headingIds(headingIds)
                .rawHtml(rawHtml)
                .checkUrls(rawHtml != RawHtml.ALLOW);
    }
}
