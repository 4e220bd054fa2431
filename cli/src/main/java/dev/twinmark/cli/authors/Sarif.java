package dev.twinmark.cli.authors;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.cli.io.Version;
import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Location;
import dev.twinmark.explain.internal.Json;
import dev.twinmark.lint.Code;
import dev.twinmark.lint.Finding;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Lint's warnings as a SARIF 2.1.0 log, which code scanning services and editors read. */
final class Sarif {
    private Sarif() {}

    static String of(List<Warning> warnings, boolean allChecked) {
        Json driver = Json.object()
                .with("name", "twinmark")
                .with("version", Version.number())
                .with(
                        "rules",
                        List.of(Code.values()),
                        code -> Json.object().with("id", code.id()).with("shortDescription", text(code.summary())));
        Json run = Json.object()
                .with("tool", Json.object().with("driver", driver))
                .with(
                        "invocations",
                        List.of(allChecked),
                        success -> Json.object().with("executionSuccessful", success))
                .with("columnKind", "utf16CodeUnits")
                .with("results", warnings, Sarif::result);
        return Json.object()
                .with("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .with("version", "2.1.0")
                .with("runs", List.of(run), only -> only)
                .toString();
    }

    private static Json result(Warning warning) {
        Finding finding = warning.finding();
        Json place =
                Json.object().with("artifactLocation", artifact(warning)).with("region", region(finding.location()));
        return Json.object()
                .with("ruleId", finding.code().id())
                .with("ruleIndex", List.of(Code.values()).indexOf(finding.code()))
                .with("level", "warning")
                .with("message", text(warning.text()))
                .with("locations", List.of(place), only -> Json.object().with("physicalLocation", only))
                .with("fixes", finding.fix().stream().toList(), fix -> fix(warning, fix));
    }

    private static Json fix(Warning warning, Advice fix) {
        Json change = Json.object()
                .with("artifactLocation", artifact(warning))
                .with(
                        "replacements",
                        IntStream.range(0, fix.edits().size()).boxed().toList(),
                        i -> Json.object()
                                .with(
                                        "deletedRegion",
                                        region(warning.placesOfFix().get(i)))
                                .with(
                                        "insertedContent",
                                        Json.object()
                                                .with("text", fix.edits().get(i).replacement())));
        return Json.object()
                .with("description", text(fix.description()))
                .with("artifactChanges", List.of(change), only -> only);
    }

    private static Json artifact(Warning warning) {
        String name = Warning.portableName(warning.file());
        Path path = Path.of(name);
        String relative = URLEncoder.encode(name, UTF_8).replace("%2F", "/").replace("+", "%20");
        return Json.object().with("uri", path.isAbsolute() ? path.toUri().toASCIIString() : relative);
    }

    private static Json region(Location at) {
        return Json.object()
                .with("startLine", at.line())
                .with("startColumn", at.column())
                .with("endLine", at.endLine())
                .with("endColumn", at.endColumn());
    }

    /** In a message, brackets would start a link. */
    private static Json text(String message) {
        return Json.object().with("text", message.replace("[", "\\[").replace("]", "\\]"));
    }
}
