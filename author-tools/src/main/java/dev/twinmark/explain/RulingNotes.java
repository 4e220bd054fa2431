package dev.twinmark.explain;

import dev.twinmark.explain.internal.Disagreement;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.model.catalogue.Ruling;

/** Points out where the result rests on a ruling. */
record RulingNotes(Parse parse, Notebook notebook) {
    void write() {
        Disagreement.in(parse).forEach(this::note);
    }

    private void note(Disagreement place) {
        Ruling ruling = place.ruling();
        String others =
                ruling.differsIn().isEmpty() ? "" : " Known to differ: " + String.join(", ", ruling.differsIn()) + ".";
        notebook.note(Note.Kind.RULING, place.span(), ruling.rules().get(0))
                .advice(() -> place.portableForm().stream().toList())
                .says("This rests on the ruling " + ruling.id() + ". " + ruling.question() + " " + ruling.answer()
                        + others);
    }
}
