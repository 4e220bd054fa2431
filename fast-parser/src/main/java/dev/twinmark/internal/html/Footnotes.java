package dev.twinmark.internal.html;

import dev.twinmark.FootnoteDefinition;
import dev.twinmark.FootnoteReference;
import dev.twinmark.Node;
import dev.twinmark.internal.lexical.Labels;
import dev.twinmark.internal.lexical.Urls;
import dev.twinmark.internal.walk.Cursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers a document's footnotes, and the references to each, in source order. */
final class Footnotes {
    static final class Note {
        /** The label as it stands in ids, percent-encoded. */
        final String id;
        /** Null until the writer has passed it. */
        @Nullable
        FootnoteDefinition definition;

        int number;
        int references;

        private Note(String label) {
            this.id = Urls.encode(label);
        }
    }

    /** The {@code ordinal}th reference to a note, from 1. */
    record Use(Note note, int ordinal) {}

    private final Map<String, Note> byLabel = new HashMap<>();
    private final List<Note> numbered = new ArrayList<>();
    private final IdentityHashMap<FootnoteReference, Use> uses = new IdentityHashMap<>();

    /** Takes the label of a definition. All must be declared before any node is adopted. */
    void declare(String label) {
        byLabel.putIfAbsent(Labels.normalize(label), new Note(label));
    }

    /** Takes in the definitions and references of a part of the document. Parts must come in source order. */
    void adopt(Node part) {
        for (Cursor at = new Cursor(part); at.next(); ) {
            if (at.entering() && at.node() instanceof FootnoteDefinition definition) {
                Note note = Objects.requireNonNull(byLabel.get(Labels.normalize(definition.label())));
                note.definition = note.definition == null ? definition : note.definition;
            } else if (at.entering() && at.node() instanceof FootnoteReference reference) {
                count(reference);
            }
        }
    }

    /** Takes in the references of a part that follows others. Their definitions are elsewhere. */
    void continueAfter(EarlierParts earlier, Node part) {
        for (FootnoteReference reference : part.descendants(FootnoteReference.class)) {
            Note note = byLabel.computeIfAbsent(Labels.normalize(reference.label()), label -> {
                Note before = earlier.notes.get(label);
                Note own = new Note(earlier.footnoteLabels.getOrDefault(label, reference.label()));
                own.references = before == null ? 0 : before.references;
                own.number = before == null ? earlier.notes.size() + numbered.size() + 1 : before.number;
                if (before == null) {
                    numbered.add(own);
                }
                return own;
            });
            uses.put(reference, new Use(note, ++note.references));
        }
    }

    void addTo(EarlierParts earlier) {
        earlier.notes.putAll(byLabel);
    }

    private void count(FootnoteReference reference) {
        Note note = byLabel.get(Labels.normalize(reference.label()));
        if (note == null || uses.containsKey(reference)) {
            return;
        }
        if (note.references == 0) {
            numbered.add(note);
            note.number = numbered.size();
        }
        uses.put(reference, new Use(note, ++note.references));
    }

    /** The notes that have a reference. */
    List<Note> numbered() {
        return numbered;
    }

    /** Null if a hand-built tree lacks the definition. */
    @Nullable
    Use useOf(FootnoteReference reference) {
        return uses.get(reference);
    }
}
