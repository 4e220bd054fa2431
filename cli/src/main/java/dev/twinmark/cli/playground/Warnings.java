package dev.twinmark.cli.playground;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Location;
import dev.twinmark.lint.Linter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code twinmark lint} finds in a document. */
record Warnings(List<Warning> warnings) {
    record Warning(
            String code,
            Location location,
            String message,
            @Nullable Advice fix,
            List<Advice> suggestions) {}

    static Warnings of(Query query) {
        return new Warnings(Linter.of(query.options()).lint(query.markdown()).stream()
                .map(finding -> new Warning(
                        finding.code().id(),
                        finding.location(),
                        finding.message(),
                        finding.fix().orElse(null),
                        finding.suggestions()))
                .toList());
    }
}
