package dev.twinmark.explain;

import dev.twinmark.explain.internal.Parse;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.trace.Reliance;
import dev.twinmark.model.tree.Span;

/** Notes on where the result rests on a ruling. */
record NearMissNotes(Parse parse, Notebook notebook) {
    void write() {
        for (Reliance reliance : parse.trace().rulings()) {
            Catalogue.ruling(reliance.ruling()).ifPresent(ruling -> ruling(reliance.span(), ruling));
        }
    }

    private void ruling(Span span, Ruling ruling) {
        String others = ruling.differsIn().isEmpty() ? "" : " Known to differ: " + String.join(", ", ruling.differsIn()) + ".";
        notebook.note(Note.Kind.RULING, span, ruling.rules().get(0))
                .says("This rests on the ruling " + ruling.id() + ". " + ruling.question() + " " + ruling.answer() + others);
    }
}
