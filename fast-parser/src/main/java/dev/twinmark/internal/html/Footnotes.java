package dev.twinmark.internal.html;

import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.FootnoteReference;
import dev.twinmark.internal.lexical.Labels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers a document's footnotes, and the references to each, in source order. */
final class Footnotes {
    /** A footnote that has a reference. */
    static final class Note {
        final FootnoteDefinition definition;
        /** The label as it stands in ids, percent-encoded. */
        final String id;

        int number;
        int references;

        private Note(FootnoteDefinition definition) {
            this.definition = definition;
            this.id = HtmlEscapes.url(definition.label());
        }

        /** The id of the reference with this ordinal. */
        String referenceId(int ordinal) {
            return ordinal == 1 ? "fnref-" + id : "fnref-" + id + "-" + ordinal;
        }
    }

    /** The {@code ordinal}th reference to a note, from 1. */
    record Use(Note note, int ordinal) {}

    private final List<Note> notes = new ArrayList<>();
    private final IdentityHashMap<FootnoteReference, Use> uses = new IdentityHashMap<>();

    Footnotes(Document document) {
        Map<String, Note> byLabel = new HashMap<>();
        for (FootnoteDefinition definition : document.descendants(FootnoteDefinition.class)) {
            byLabel.putIfAbsent(Labels.normalize(definition.label()), new Note(definition));
        }
        for (FootnoteReference reference : document.descendants(FootnoteReference.class)) {
            Note note = byLabel.get(Labels.normalize(reference.label()));
            if (note == null || uses.containsKey(reference)) {
                continue;
            }
            if (note.references == 0) {
                notes.add(note);
                note.number = notes.size();
            }
            uses.put(reference, new Use(note, ++note.references));
        }
    }

    List<Note> notes() {
        return notes;
    }

    /** Null if a hand-built tree lacks the definition. */
    @Nullable
    Use useOf(FootnoteReference reference) {
        return uses.get(reference);
    }
}
