package dev.twinmark.differential.suite;

import dev.twinmark.differential.report.Json;
import dev.twinmark.model.catalogue.Ruling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** The two stored formats that CommonMark's test runners read. An example has the same number in both. */
public enum SuiteFormat {
    /** That of the specification's {@code spec.txt}. It leaves out what it cannot hold: see {@link #holds}. */
    SPEC,

    /** That of the specification's {@code spec.json}. The file is a list, so each example carries the version. */
    JSON;

    private static final int VERSION = 1;
    private static final String FENCE = "`".repeat(32);

    /** Characters that runners change or take for line endings, and lines that they take for the example's frame. */
    private static final Pattern UNWRITABLE =
            Pattern.compile("(?mU)[\\x00-\\x08\\x0B-\\x1F\\x85\\u2028\\u2029→]|^\\h*\\.\\h*$|" + FENCE);

    /** The text in the specification's format, and for each example the numbers of its first and last line. */
    private record Layout(List<String> lines, List<Integer> starts, List<Integer> ends) {}

    /** Whether runners would read this example back unchanged. The specification's format has no escapes. */
    public boolean holds(SuiteCase example) {
        return this == JSON || (isWholeLines(example.markdown()) && isWholeLines(example.html()));
    }

    /** The examples in the order of their numbers: first those that both formats hold. */
    public static List<SuiteCase> numbered(List<SuiteCase> cases) {
        return cases.stream()
                .sorted(Comparator.comparing(example -> !SPEC.holds(example)))
                .toList();
    }

    /** Writes a suite that was made with these settings. */
    public String write(List<SuiteCase> cases, List<String> settings) {
        Layout layout = layOut(cases, settings);
        return this == SPEC ? String.join("\n", layout.lines()) + "\n" : json(numbered(cases), layout);
    }

    private static boolean isWholeLines(String text) {
        return (text.isEmpty() || text.endsWith("\n"))
                && !UNWRITABLE.matcher(text).find();
    }

    private static Layout layOut(List<SuiteCase> cases, List<String> settings) {
        List<SuiteCase> held = cases.stream().filter(SPEC::holds).toList();
        List<String> lines = new ArrayList<>(List.of(
                "---",
                "title: Twinmark conformance suite",
                "version: " + VERSION,
                "commonmark: 0.31.2",
                "options: [" + String.join(", ", settings) + "]",
                "license: Apache-2.0",
                "...",
                "",
                "Raw HTML and all URLs are allowed. The expected HTML is model-labelled. Where a ruling is named, the",
                "specification is silent and another answer is no fault. An arrow stands for a tab.",
                "Examples that this format cannot hold, and that only the JSON format has: "
                        + (cases.size() - held.size()) + "."));
        Layout layout = new Layout(lines, new ArrayList<>(), new ArrayList<>());
        String section = "";
        for (SuiteCase example : held) {
            if (!example.section().equals(section)) {
                section = example.section();
                lines.addAll(List.of("", "## " + section));
            }
            String ruling = example.ruling()
                    .map(silent -> " Ruling `" + silent.id() + "`.")
                    .orElse("");
            lines.addAll(List.of("", "Rule `" + example.rule().id() + "`." + ruling, "", FENCE + " example"));
            layout.starts().add(lines.size());
            (example.markdown() + ".\n" + example.html() + FENCE)
                    .replace('\t', '→')
                    .lines()
                    .forEach(lines::add);
            layout.ends().add(lines.size());
        }
        return layout;
    }

    private static String json(List<SuiteCase> cases, Layout layout) {
        return Json.of(json -> {
            json.writeStartArray();
            for (int i = 0; i < cases.size(); i++) {
                SuiteCase example = cases.get(i);
                boolean hasLines = i < layout.starts().size();
                json.writeStartObject();
                json.writeStringField("markdown", example.markdown());
                json.writeStringField("html", example.html());
                json.writeNumberField("example", i + 1);
                json.writeNumberField("start_line", hasLines ? layout.starts().get(i) : 0);
                json.writeNumberField("end_line", hasLines ? layout.ends().get(i) : 0);
                json.writeStringField("section", example.section());
                json.writeStringField("rule", example.rule().id());
                json.writeStringField("ruling", example.ruling().map(Ruling::id).orElse(null));
                json.writeNumberField("version", VERSION);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
