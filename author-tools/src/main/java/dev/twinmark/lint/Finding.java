package dev.twinmark.lint;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Location;
import dev.twinmark.explain.internal.Json;
import java.util.List;
import java.util.Optional;

/**
 * A place that probably does not come out as its author meant.
 *
 * @param fix what {@link Linter#fix} does here; absent unless the author's meaning is evident
 * @param suggestions the other ways out, among which only the author can choose
 */
public record Finding(Code code, Location location, String message, Optional<Advice> fix, List<Advice> suggestions) {
    public Finding {
        suggestions = List.copyOf(suggestions);
    }

    /** One line of JSON, in the form that docs/authors.md gives. */
    public String toJson() {
        return Json.object()
                .with("code", code.id())
                .with("line", location.line())
                .with("column", location.column())
                .with("span", Json.of(location))
                .with("message", message)
                .with("fix", fix.map(Json::of).orElse(null))
                .with("suggestions", suggestions, Json::of)
                .toString();
    }
}
