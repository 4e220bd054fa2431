package dev.twinmark.differential.fuzz;

import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Bold cuts along the model's tree. They do in a few calls to the subject what takes a blind shrinker hundreds. */
final class Cuts {
    /** Of a large tree only the largest nodes are tried; the next pass has a smaller tree. */
    private static final int MOST_NODES = 12;

    private Cuts() {}

    static Stream<String> of(Document document) {
        String source = document.source();
        List<Span> spans = document.walk()
                .filter(node -> !(node instanceof Document || node instanceof Inline.SoftBreak))
                .map(Node::span)
                .distinct()
                .sorted(Comparator.comparingInt(span -> span.start() - span.end()))
                .limit(MOST_NODES)
                .toList();
        return Stream.of(
                        Stream.of(source.replace("\r\n", "\n").replace('\r', '\n'), source + "\n"),
                        spans.stream().map(span -> span.of(source) + "\n"),
                        spans.stream().map(span -> source.substring(0, span.start()) + source.substring(span.end())))
                .flatMap(Function.identity());
    }
}
