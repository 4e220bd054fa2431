package dev.twinmark.internal.patch;

import dev.twinmark.Definition;
import dev.twinmark.Image;
import dev.twinmark.Link;
import dev.twinmark.Node;
import dev.twinmark.Span;
import dev.twinmark.internal.commonmark.MarkdownEscapes;
import java.util.function.UnaryOperator;

/** Rewrites the destination and the title of a link, an image or a definition, inside the brackets and quotes they have. */
final class TargetPatch {
    private record Target(String destination, String title) {
        static Target of(Node node) {
            if (node instanceof Link link) {
                return new Target(link.destination(), link.title());
            } else if (node instanceof Image image) {
                return new Target(image.destination(), image.title());
            }
            return new Target(((Definition) node).destination(), ((Definition) node).title());
        }
    }

    private TargetPatch() {}

    static void apply(Edits edits, Node parsed, Node node, Margin margin, boolean inCell) {
        Target old = Target.of(parsed);
        Target target = Target.of(node);
        if (old.equals(target)) {
            return;
        }
        Parts parts = Parts.of(parsed, edits.source, margin.quotes);
        Span destination = parts.destination();
        if (!destination.isPresent()) {
            return;
        }
        boolean pointed = edits.source.charAt(destination.start() - 1) == '<';
        UnaryOperator<String> pipes = text -> inCell ? text.replace("|", "\\|") : text;
        if (!old.destination.equals(target.destination) || (!pointed && target.destination.isEmpty())) {
            edits.replace(destination, pipes.apply(MarkdownEscapes.destination(target.destination, pointed)));
        }
        if (old.title.equals(target.title)) {
            return;
        }
        int end = destination.end() + (pointed ? 1 : 0);
        Span title = parts.title();
        if (!title.isPresent()) {
            edits.replace(end, end, " \"" + pipes.apply(MarkdownEscapes.title(target.title, '"')) + '"');
        } else if (target.title.isEmpty()) {
            edits.replace(end, title.end() + 1, "");
        } else {
            edits.replace(
                    title, pipes.apply(MarkdownEscapes.title(target.title, edits.source.charAt(title.start() - 1))));
        }
    }
}
