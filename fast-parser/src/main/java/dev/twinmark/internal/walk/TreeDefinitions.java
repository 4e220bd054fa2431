package dev.twinmark.internal.walk;

import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.internal.lexical.Labels;
import java.util.HashMap;
import java.util.Map;

/** The link reference definitions of a tree, for outputs that write a reference without its destination. */
public final class TreeDefinitions {
    private final Map<String, Definition> byLabel = new HashMap<>();

    public TreeDefinitions(Document document) {
        for (Definition definition : document.descendants(Definition.class)) {
            byLabel.putIfAbsent(Labels.normalize(definition.label()), definition);
        }
    }

    public boolean has(String label) {
        return byLabel.containsKey(Labels.normalize(label));
    }

    /** False if the link is no reference, came from a resolver, or has lost its definition in a transformation. */
    public boolean define(String label, String destination, String title) {
        Definition definition = byLabel.get(Labels.normalize(label));
        return definition != null
                && definition.destination().equals(destination)
                && definition.title().equals(title);
    }
}
