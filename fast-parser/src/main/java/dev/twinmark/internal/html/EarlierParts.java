package dev.twinmark.internal.html;

import dev.twinmark.internal.lexical.Labels;
import java.util.HashMap;
import java.util.Map;

/** What the HTML of the next blocks depends on, where a document is written in parts. */
public final class EarlierParts {
    /** As {@link HeadingIds} keeps them. */
    final Map<String, Integer> headingIds = new HashMap<>();

    /** The footnotes that have a reference, by their normalised label. */
    final Map<String, Footnotes.Note> notes = new HashMap<>();

    /** Each footnote's label as its first definition spells it, by the normalised label. */
    final Map<String, String> footnoteLabels = new HashMap<>();

    boolean hasOutput;

    /** Takes the label of a footnote's definition, wherever that is. */
    public void declareFootnote(String label) {
        footnoteLabels.putIfAbsent(Labels.normalize(label), label);
    }
}
