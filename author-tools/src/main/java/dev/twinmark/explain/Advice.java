package dev.twinmark.explain;

import java.util.List;

/**
 * A way to get another result. The model has parsed the edited text, and it gives what the description promises.
 *
 * @param description a sentence for the author
 * @param edits to be made together, with {@link Edit#apply}
 */
public record Advice(String description, List<Edit> edits) {
    public Advice {
        edits = List.copyOf(edits);
    }
}
