package dev.twinmark.internal.walk;

import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.Inline;
import dev.twinmark.Node;
import dev.twinmark.internal.lexical.Labels;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The link reference definitions of a tree, for outputs that write a reference without its destination. */
public final class TreeDefinitions {
    private final Map<String, Definition> byLabel = new HashMap<>();

    public TreeDefinitions(Document document) {
        for (Cursor at = new Cursor(document); at.next(); ) {
            Node node = at.node();
            if (node instanceof Definition definition) {
                byLabel.putIfAbsent(Labels.normalize(definition.label()), definition);
            } else if (node.childCount() > 0 && node.child(0) instanceof Inline) {
                at.skipChildren();
            }
        }
    }

    /** The definition that counts for a label, or null. */
    public @Nullable Definition get(String label) {
        return byLabel.get(Labels.normalize(label));
    }

    /** Whether every label that others still define leads where it does here. */
    public boolean areKeptIn(TreeDefinitions others) {
        return byLabel.values().stream()
                .allMatch(
                        old -> !others.has(old.label()) || others.define(old.label(), old.destination(), old.title()));
    }

    public boolean has(String label) {
        return byLabel.containsKey(Labels.normalize(label));
    }

    /** False if the link is no reference, came from a resolver, or has lost its definition in a transformation. */
    public boolean define(String label, String destination, String title) {
        Definition definition = get(label);
        return definition != null
                && definition.destination().equals(destination)
                && definition.title().equals(title);
    }
}
