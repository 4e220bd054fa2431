package dev.twinmark.differential.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.fuzz.Finding;
import dev.twinmark.differential.fuzz.Known;
import dev.twinmark.differential.fuzz.Results;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.model.catalogue.Ruling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The stored format {@code findings.json}. It holds no times, so a repeated run gives the same bytes. */
public final class FindingsFile {
    private static final int VERSION = 1;

    private FindingsFile() {}

    public static String write(Results results) {
        Oracle oracle = results.plan().oracle();
        return Json.of(json -> {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeNumberField("seed", results.plan().seed());
            Json.writeStrings(json, "options", oracle.model().options().settings());
            json.writeBooleanField("exact", oracle.comparison() == Comparison.EXACT);
            json.writeArrayFieldStart("subjects");
            for (Results.OfSubject subject : results.subjects()) {
                json.writeStartObject();
                json.writeStringField("name", subject.name());
                json.writeNumberField("cases", subject.cases());
                json.writeNumberField("known", subject.known());
                Json.writeStrings(json, "hints", subject.hints());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeArrayFieldStart("findings");
            for (Finding finding : results.findings()) {
                write(json, finding);
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void write(JsonGenerator json, Finding finding) throws IOException {
        Diagnosis diagnosis = finding.diagnosis();
        json.writeStartObject();
        writeMembers(json, finding.example());
        json.writeStringField("rule", diagnosis.rule().id());
        json.writeStringField("section", diagnosis.rule().section());
        json.writeStringField("verdict", diagnosis.verdict().label());
        json.writeStringField("ruling", diagnosis.ruling().map(Ruling::id).orElse(null));
        json.writeStringField("subject", finding.subject());
        json.writeStringField("shrinking", finding.shrinking().label());
        json.writeArrayFieldStart("variants");
        for (Discrepancy variant : finding.variants()) {
            json.writeStartObject();
            writeMembers(json, variant);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeMembers(JsonGenerator json, Discrepancy discrepancy) throws IOException {
        json.writeStringField("markdown", discrepancy.markdown());
        json.writeStringField("expected", discrepancy.expected());
        json.writeStringField("actual", discrepancy.actual().text());
        json.writeStringField("kind", discrepancy.kind());
    }

    /**
     * Reads a file's findings as known ones. Members that it does not need are ignored, so a file can carry notes.
     *
     * @throws IllegalArgumentException with a message for users, if the text is not such a file
     */
    public static Known read(String text) {
        JsonNode file = parse(text);
        if (!file.path("version").isInt() || !file.path("findings").isArray()) {
            throw new IllegalArgumentException(
                    "not a findings file: it needs a \"version\" and a list of \"findings\"");
        }
        if (file.path("version").intValue() != VERSION) {
            throw new IllegalArgumentException(
                    "the file is of version " + file.path("version") + ", and this Twinmark reads version " + VERSION);
        }
        Map<String, List<Discrepancy>> bySubject = new LinkedHashMap<>();
        file.path("subjects")
                .forEach(subject -> bySubject.put(subject.path("name").asText(), new ArrayList<>()));
        int number = 0;
        for (JsonNode finding : file.path("findings")) {
            String place = "finding " + ++number;
            List<Discrepancy> known =
                    bySubject.computeIfAbsent(finding.path("subject").asText(), name -> new ArrayList<>());
            known.add(discrepancy(finding, place));
            finding.path("variants").forEach(variant -> known.add(discrepancy(variant, "a variant of " + place)));
        }
        return new Known(List.of(bySubject));
    }

    private static JsonNode parse(String text) {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(text.startsWith("\uFEFF") ? text.substring(1) : text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new IllegalArgumentException("not valid JSON" + place, e);
        }
    }

    private static Discrepancy discrepancy(JsonNode node, String place) {
        String markdown = string(node, "markdown", place);
        String actual = string(node, "actual", place);
        String kind = node.path("kind").asText(Discrepancy.WRONG_HTML);
        Outcome outcome = kind.equals(Discrepancy.WRONG_HTML)
                ? new Outcome.Html(actual)
                : Arrays.stream(Outcome.Kind.values())
                        .filter(failure -> failure.label().equals(kind))
                        .map(failure -> new Outcome.Failure(failure, actual))
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalArgumentException(place + " has the unknown kind '" + kind + "'"));
        return new Discrepancy(markdown, string(node, "expected", place), outcome);
    }

    private static String string(JsonNode node, String name, String place) {
        if (!node.path(name).isTextual()) {
            throw new IllegalArgumentException(place + " has no string \"" + name + "\"");
        }
        return node.path(name).asText();
    }
}
