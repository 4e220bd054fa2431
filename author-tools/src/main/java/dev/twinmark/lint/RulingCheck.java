package dev.twinmark.lint;

import dev.twinmark.explain.internal.Parse;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.trace.Reliance;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;

/** Finds constructs on which well-known parsers disagree, as the model's rulings record. */
record RulingCheck(Parse parse, Findings findings) {
    void run() {
        for (Reliance reliance : parse.trace().rulings()) {
            Catalogue.ruling(reliance.ruling()).filter(ruling -> !ruling.differsIn().isEmpty()).ifPresent(ruling -> report(reliance.span(), ruling));
        }
    }

    private void report(Span span, Ruling ruling) {
        String message = "this comes out differently in " + String.join(", ", ruling.differsIn()) + ". " + ruling.question() + " " + ruling.answer() + " (ruling " + ruling.id() + ")";
        findings.add(Code.PARSERS_DISAGREE, span, span.atStart(), message, Optional.empty(), List.of());
    }
}
