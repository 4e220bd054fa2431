package dev.twinmark;

import dev.twinmark.internal.walk.TreeDefinitions;
import java.util.List;

/** Keeps references in step with the definitions that an edit has changed. */
final class Redirects {
    private Redirects() {}

    /** The children of an edited document, in which each link that followed a changed definition still does. */
    static Node[] follow(Document before, Document after) {
        TreeDefinitions old = new TreeDefinitions(before);
        TreeDefinitions current = new TreeDefinitions(after);
        if (old.areKeptIn(current)) {
            return after.children;
        }
        return Trees.rewrite(after, (node, ancestors) -> {
            if (node instanceof Link link
                    && link.kind() != LinkKind.WIKI
                    && old.define(link.label(), link.destination(), link.title())) {
                Definition to = current.get(link.label());
                return List.of(
                        to == null || current.define(link.label(), link.destination(), link.title())
                                ? link
                                : new Link(
                                        node.start,
                                        node.end,
                                        to.destination(),
                                        to.title(),
                                        link.kind(),
                                        link.label(),
                                        node.children));
            } else if (node instanceof Image image && old.define(image.label(), image.destination(), image.title())) {
                Definition to = current.get(image.label());
                return List.of(
                        to == null || current.define(image.label(), image.destination(), image.title())
                                ? image
                                : new Image(
                                        node.start,
                                        node.end,
                                        to.destination(),
                                        to.title(),
                                        image.kind(),
                                        image.label(),
                                        node.children));
            }
            return List.of(node);
        });
    }
}
