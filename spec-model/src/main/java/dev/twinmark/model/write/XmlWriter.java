package dev.twinmark.model.write;

import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Node;
import java.util.List;
import java.util.Optional;

/** Writes a document in CommonMark's XML form. Callers use {@link dev.twinmark.model.Model#toXml}. */
public final class XmlWriter {
    private static final int MAX_INDENTATION = 40;

    private final StringBuilder out = new StringBuilder("""
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE document SYSTEM "CommonMark.dtd">
            """);
    private final Optional<LineMap> lines;

    private XmlWriter(Optional<LineMap> lines) {
        this.lines = lines;
    }

    public static String write(Document document, boolean sourcepos) {
        XmlWriter writer = new XmlWriter(sourcepos ? Optional.of(new LineMap(document.source())) : Optional.empty());
        writer.write(document, 0);
        return writer.out.toString();
    }

    private void write(Node node, int depth) {
        XmlElement element = XmlElement.of(node);
        String indentation = " ".repeat(Math.min(2 * depth, MAX_INDENTATION));
        List<? extends Node> children = node.children().stream()
                .filter(child -> !(child instanceof Definition))
                .toList();
        out.append(indentation).append('<').append(element.name());
        lines.ifPresent(map -> out.append(Markup.attribute("sourcepos", map.sourcepos(node.span()))));
        out.append(element.attributes());
        if (element.text().isPresent()) {
            out.append('>')
                    .append(element.text().get())
                    .append("</")
                    .append(element.name())
                    .append(">\n");
        } else if (children.isEmpty()) {
            out.append(" />\n");
        } else {
            out.append(">\n");
            children.forEach(child -> write(child, depth + 1));
            out.append(indentation).append("</").append(element.name()).append(">\n");
        }
    }
}
