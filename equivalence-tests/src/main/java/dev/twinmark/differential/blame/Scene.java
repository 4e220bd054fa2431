package dev.twinmark.differential.blame;

import dev.twinmark.model.trace.Match;
import dev.twinmark.model.trace.Reliance;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import dev.twinmark.model.write.MappedHtml;
import dev.twinmark.model.write.MappedHtml.Written;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;

/**
 * The place of a difference, and what the model did there.
 *
 * @param node the innermost node that wrote the HTML at the difference
 * @param position the offset in the source that this comes to, as near as can be told
 * @param surroundings the parts of the source that can have caused it
 */
record Scene(Trace trace, Node node, int position, List<Span> surroundings) {

    /** The scene of this offset in the HTML. In a shrunk document every character is part of the cause. */
    static Scene at(int offset, MappedHtml html, Trace trace, boolean shrunk) {
        Block.Document document = trace.document();
        Written written = html.parts().stream()
                .filter(part -> part.start() <= offset && offset < part.end())
                .findFirst()
                .orElse(new Written(document, 0, offset));
        Node node = written.node();
        int position = position(written, offset, html.html());
        return new Scene(trace, node, position, shrunk ? List.of(document.span()) : around(node, position, document));
    }

    private static int position(Written written, int offset, String html) {
        Span span = written.node().span();
        if (written.node() instanceof Inline.Text) {
            int characters = Parser.unescapeEntities(html.substring(written.start(), offset), false)
                    .length();
            return Math.min(span.start() + characters, span.end());
        }
        return offset >= html.length() || html.startsWith("</", offset) ? span.end() : span.start();
    }

    /** An inline's own source and the definition that it uses; for a block, the lines on both sides of its edge. */
    private static List<Span> around(Node node, int position, Block.Document document) {
        String source = document.source();
        if (node instanceof Inline) {
            String label = node instanceof Inline.Link link
                    ? link.label()
                    : node instanceof Inline.Image image ? image.label() : "";
            Stream<Span> definitions = document.all(Block.Definition.class)
                    .filter(definition -> definition.label().equalsIgnoreCase(label))
                    .map(definition -> new Span(
                            definition.span().start(),
                            nextLineEnd(source, definition.span().end())));
            return Stream.concat(Stream.of(node.span()), definitions).toList();
        }
        int lineStart = source.lastIndexOf('\n', position - 1);
        return List.of(new Span(source.lastIndexOf('\n', lineStart - 1) + 1, nextLineEnd(source, position)));
    }

    private static int nextLineEnd(String source, int position) {
        int lineEnd = source.indexOf('\n', position);
        int next = lineEnd < 0 ? -1 : source.indexOf('\n', lineEnd + 1);
        return next < 0 ? source.length() : next;
    }

    /** The first of the {@link Suspects} that the trace shows here, or else the last; nothing if there are none. */
    Optional<String> blame(List<String> suspects) {
        return suspects.stream()
                .filter(this::shows)
                .findFirst()
                .or(() -> suspects.stream().reduce((earlier, later) -> later))
                .map(suspect -> suspect.replace("!", ""));
    }

    boolean shows(String suspect) {
        return places(suspect).anyMatch(this::isNear);
    }

    boolean showsAtPosition(String suspect) {
        return places(suspect).anyMatch(span -> span.start() <= position && position < span.end());
    }

    boolean showsAfterPosition(String suspect) {
        return places(suspect).anyMatch(span -> span.start() > position && isNear(span));
    }

    private Stream<Span> places(String suspect) {
        boolean missed = suspect.startsWith("!");
        String rule = missed ? suspect.substring(1) : suspect;
        List<Match> matches = missed ? trace.nearMisses() : trace.fired();
        return matches.stream().filter(match -> match.rule().equals(rule)).map(Match::span);
    }

    String source() {
        return trace.document().source();
    }

    /** The source from the next such character to the end of its line. */
    String lineFromNext(char character) {
        int start = source().indexOf(character, position);
        return start < 0 ? "" : source().substring(start).lines().findFirst().orElseThrow();
    }

    boolean isInListItem() {
        return trace.document()
                .all(Block.ListItem.class)
                .anyMatch(item -> item.span().contains(node.span()));
    }

    List<Reliance> reliances() {
        return trace.rulings().stream()
                .filter(reliance -> isNear(reliance.span()))
                .toList();
    }

    private boolean isNear(Span span) {
        return surroundings.stream().anyMatch(near -> span.start() <= near.end() && near.start() <= span.end());
    }
}
