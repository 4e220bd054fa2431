package dev.twinmark.differential.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Change;
import dev.twinmark.differential.blame.Diagnosis;
import dev.twinmark.differential.fuzz.Baseline;
import dev.twinmark.differential.fuzz.Finding;
import dev.twinmark.differential.fuzz.Known;
import dev.twinmark.differential.fuzz.Results;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.differential.suite.Sections;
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
            Json.writeStrings(json, "options", Wording.settings(oracle.model().options()));
            json.writeBooleanField("exact", oracle.comparison() == Comparison.EXACT);
            json.writeArrayFieldStart("subjects");
            for (Results.OfSubject subject : results.subjects()) {
                json.writeStartObject();
                json.writeStringField("name", subject.name());
                json.writeNumberField("cases", subject.cases());
                json.writeNumberField("known", subject.known());
                Json.writeStrings(json, "hints", subject.hints());
                json.writeNumberField("replayed", subject.replayed());
                if (subject.baseline().isPresent()) {
                    write(json, subject.baseline().get(), subject.findings());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            write(json, "findings", results.findings(), results);
            write(
                    json,
                    "missed",
                    results.subjects().stream()
                            .flatMap(subject -> subject.missed().stream())
                            .toList(),
                    results);
            json.writeEndObject();
        });
    }

    /** The examples are listed again, so that a reader can tell which findings a user has taken out. */
    private static void write(JsonGenerator json, Baseline baseline, List<Finding> findings) throws IOException {
        json.writeObjectFieldStart("baseline");
        json.writeNumberField("cases", baseline.cases());
        json.writeStringField("checksum", baseline.checksum());
        json.writeStringField("passed", baseline.passed());
        Json.writeStrings(
                json,
                "examples",
                findings.stream().map(finding -> finding.example().markdown()).toList());
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String name, List<Finding> findings, Results results)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (Finding finding : findings) {
            write(json, finding, results);
        }
        json.writeEndArray();
    }

    private static void write(JsonGenerator json, Finding finding, Results results) throws IOException {
        Diagnosis diagnosis = finding.diagnosis();
        json.writeStartObject();
        writeMembers(json, finding.example());
        json.writeStringField("rule", diagnosis.rule().id());
        json.writeStringField("section", diagnosis.rule().section());
        json.writeStringField("verdict", diagnosis.verdict().label());
        json.writeStringField("ruling", diagnosis.ruling().map(Ruling::id).orElse(null));
        json.writeStringField("subject", finding.subject());
        json.writeStringField("shrinking", finding.shrinking().label());
        json.writeStringField("effect", finding.effect().label());
        json.writeStringField("link", Sections.link(diagnosis.rule().section()).orElse(null));
        json.writeFieldName("change");
        if (diagnosis.change().isPresent()) {
            write(json, diagnosis.change().get());
        } else {
            json.writeNull();
        }
        json.writeStringField("report", MarkdownReport.of(finding, results));
        json.writeArrayFieldStart("variants");
        for (Discrepancy variant : finding.variants()) {
            json.writeStartObject();
            writeMembers(json, variant);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Change change) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", change.rule());
        json.writeStringField("proposal", change.proposal());
        json.writeNumberField("tried", change.tried());
        json.writeNumberField("confirmed", change.confirmed());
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
        JsonNode file = Json.read(text, "a findings file", "findings", VERSION);
        Map<String, List<Discrepancy>> bySubject = new LinkedHashMap<>();
        file.path("subjects")
                .forEach(subject -> bySubject.put(subject.path("name").asText(), new ArrayList<>()));
        int number = 0;
        for (JsonNode list : List.of(file.path("findings"), file.path("missed"))) {
            for (JsonNode finding : list) {
                String place = "finding " + ++number;
                List<Discrepancy> known =
                        bySubject.computeIfAbsent(finding.path("subject").asText(), name -> new ArrayList<>());
                known.add(discrepancy(finding, place));
                finding.path("variants").forEach(variant -> known.add(discrepancy(variant, "a variant of " + place)));
            }
        }
        Map<String, Baseline> baselines = new LinkedHashMap<>();
        for (JsonNode subject : file.path("subjects")) {
            String name = subject.path("name").asText();
            if (subject.has("baseline")) {
                baselines.put(
                        name,
                        baseline(
                                subject.path("baseline"),
                                file.path("seed").asLong(),
                                bySubject.getOrDefault(name, List.of())));
            }
        }
        return new Known(List.of(bySubject), baselines.isEmpty() ? List.of() : List.of(baselines));
    }

    private static Baseline baseline(JsonNode node, long seed, List<Discrepancy> listed) {
        String passed = Json.string(node, "passed", "a baseline");
        int cases = node.path("cases").asInt();
        if (cases < 1
                || cases > Baseline.MOST_CASES
                || passed.length() % 4 != 0
                || !passed.matches("[A-Za-z0-9+/]*+={0,2}")) {
            throw new IllegalArgumentException(
                    "a \"baseline\" is damaged. Take that member out, or make the file again");
        }
        List<String> fixed = new ArrayList<>();
        node.path("examples").forEach(example -> fixed.add(example.asText()));
        listed.forEach(known -> fixed.remove(known.markdown()));
        return new Baseline(seed, cases, Json.string(node, "checksum", "a baseline"), passed, fixed);
    }

    private static Discrepancy discrepancy(JsonNode node, String place) {
        String markdown = Json.string(node, "markdown", place);
        String actual = Json.string(node, "actual", place);
        String kind = node.path("kind").asText(Discrepancy.WRONG_HTML);
        Outcome outcome = kind.equals(Discrepancy.WRONG_HTML)
                ? new Outcome.Html(actual)
                : Arrays.stream(Outcome.Kind.values())
                        .filter(failure -> failure.label().equals(kind))
                        .map(failure -> new Outcome.Failure(failure, actual))
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalArgumentException(place + " has the unknown kind '" + kind + "'"));
        return new Discrepancy(markdown, Json.string(node, "expected", place), outcome);
    }
}
