package dev.twinmark.cli.playground;

import dev.twinmark.cli.options.ReadingSwitch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A document's HTML, and the other results that changing one reading would give. */
record OtherReadings(String html, List<Variant> variants) {
    /** A result, and each setting that gives it. */
    record Variant(List<String> settings, String html) {}

    static OtherReadings of(Query query) {
        String html = query.html();
        Map<String, List<String>> settingsByResult = new LinkedHashMap<>();
        for (ReadingSwitch reading : ReadingSwitch.ALL) {
            for (String setting : reading.settings()) {
                settingsByResult
                        .computeIfAbsent(query.withReading(setting).html(), result -> new ArrayList<>())
                        .add(setting);
            }
        }
        settingsByResult.remove(html);
        return new OtherReadings(
                html,
                settingsByResult.entrySet().stream()
                        .map(result -> new Variant(result.getValue(), result.getKey()))
                        .toList());
    }
}
