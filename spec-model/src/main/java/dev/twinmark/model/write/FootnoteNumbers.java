package dev.twinmark.model.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.twinmark.model.engine.Labels;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.FootnoteDefinition;
import dev.twinmark.model.tree.Inline.FootnoteReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A document's footnotes that have a reference, in the order of their first references. */
final class FootnoteNumbers {
    record Note(int number, FootnoteDefinition definition, List<FootnoteReference> references) {
        String id() {
            return "fn-" + Urls.encoded(definition.label());
        }

        /** The id of the first, second or later reference. */
        String referenceId(int ordinal) {
            return "fnref-" + Urls.encoded(definition.label()) + (ordinal == 1 ? "" : "-" + ordinal);
        }

        /** The HTML of the links from the footnote back to its references. */
        String backLinks() {
            return IntStream.rangeClosed(1, references.size())
                    .mapToObj(this::backLink)
                    .collect(joining(" "));
        }

        private String backLink(int ordinal) {
            return "<a" + Markup.attribute("href", "#" + referenceId(ordinal))
                    + " class=\"footnote-backref\" data-footnote-backref aria-label=\"Back to content\">↩"
                    + (ordinal == 1 ? "" : "<sup class=\"footnote-ref\">" + ordinal + "</sup>") + "</a>";
        }
    }

    private final Map<String, Note> notes = new LinkedHashMap<>();
    private final Map<FootnoteReference, Integer> ordinals = new HashMap<>();

    FootnoteNumbers(Document document) {
        Map<String, FootnoteDefinition> definitions = document.all(FootnoteDefinition.class)
                .collect(Collectors.toMap(
                        note -> Labels.normalized(note.label()), first -> first, (first, later) -> first));
        document.all(FootnoteReference.class).forEachOrdered(reference -> {
            Note note = notes.computeIfAbsent(
                    Labels.normalized(reference.label()),
                    label -> new Note(notes.size() + 1, requireNonNull(definitions.get(label)), new ArrayList<>()));
            note.references().add(reference);
            ordinals.put(reference, note.references().size());
        });
    }

    Collection<Note> all() {
        return notes.values();
    }

    Note noteOf(FootnoteReference reference) {
        return requireNonNull(notes.get(Labels.normalized(reference.label())));
    }

    int ordinalOf(FootnoteReference reference) {
        return requireNonNull(ordinals.get(reference));
    }
}
