package dev.twinmark.differential.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.suite.Scorecard;
import dev.twinmark.differential.suite.Scorecard.KnownFailure;
import dev.twinmark.differential.suite.Scorecard.Status;
import dev.twinmark.differential.suite.Sections;
import dev.twinmark.model.catalogue.Ruling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The stored format of {@code suite --json}. It holds no times, so a repeated run gives the same bytes. */
public final class SuiteResultsFile {
    private static final int VERSION = 1;

    private SuiteResultsFile() {}

    public static String write(List<Scorecard> cards, Oracle oracle) {
        return Json.of(json -> {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            Json.writeStrings(json, "options", Wording.settings(oracle.model().options()));
            json.writeBooleanField("exact", oracle.comparison() == Comparison.EXACT);
            json.writeArrayFieldStart("results");
            for (Scorecard card : cards) {
                json.writeStartObject();
                json.writeStringField("subject", card.subject());
                json.writeStringField("error", card.error().orElse(null));
                for (Status status : Status.values()) {
                    json.writeNumberField(status.label(), card.with(status).size());
                }
                json.writeArrayFieldStart("examples");
                for (Scorecard.Row row : card.rows()) {
                    write(json, row);
                }
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void write(JsonGenerator json, Scorecard.Row row) throws IOException {
        json.writeStartObject();
        json.writeNumberField("example", row.number());
        json.writeStringField("status", row.status().label());
        json.writeStringField("section", row.example().section());
        json.writeStringField("rule", row.example().rule().id());
        json.writeStringField("ruling", row.example().ruling().map(Ruling::id).orElse(null));
        json.writeStringField("markdown", row.example().markdown());
        if (row.failure().isPresent()) {
            Discrepancy failure = row.failure().get();
            json.writeStringField("expected", failure.expected());
            json.writeStringField("actual", failure.actual().text());
            json.writeStringField("kind", failure.kind());
            json.writeStringField(
                    "link", Sections.link(row.example().rule().section()).orElse(null));
        }
        json.writeEndObject();
    }

    /**
     * The failures in a file, by subject.
     *
     * @throws IllegalArgumentException with a message for users, if the text is not such a file
     */
    public static Map<String, List<KnownFailure>> read(String text) {
        JsonNode file = Json.read(text, "a file that 'twinmark suite --json' wrote", "results", VERSION);
        Map<String, List<KnownFailure>> bySubject = new LinkedHashMap<>();
        for (JsonNode result : file.path("results")) {
            List<KnownFailure> failures =
                    bySubject.computeIfAbsent(result.path("subject").asText(), name -> new ArrayList<>());
            for (JsonNode example : result.path("examples")) {
                String place = "example " + example.path("example").asText("without a number");
                String status = Json.string(example, "status", place);
                if (status.equals(Status.FAILED.label()) || status.equals(Status.KNOWN.label())) {
                    failures.add(new KnownFailure(
                            Json.string(example, "markdown", place),
                            example.path("kind").asText(Discrepancy.WRONG_HTML)));
                }
            }
        }
        return bySubject;
    }
}
