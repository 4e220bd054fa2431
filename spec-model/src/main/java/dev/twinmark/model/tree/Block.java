package dev.twinmark.model.tree;

import java.util.List;

/** The kinds of block. */
public sealed interface Block extends Node {
    /** The root. It keeps the string that all spans point into. */
    record Document(Span span, String rule, String source, List<Block> children) implements Block {}

    record Paragraph(Span span, String rule, List<Inline> children) implements Block {}

    record Heading(Span span, String rule, int level, HeadingStyle style, List<Inline> children) implements Block {}

    record ThematicBreak(Span span, String rule, char marker) implements Block {}

    record IndentedCode(Span span, String rule, String literal) implements Block {}

    record FencedCode(Span span, String rule, String fence, String info, String literal) implements Block {}

    record HtmlBlock(Span span, String rule, String literal) implements Block {}

    record Definition(Span span, String rule, String label, String destination, String title) implements Block {}

    record BlockQuote(Span span, String rule, List<Block> children) implements Block {}

    /** The marker is the bullet, or the delimiter after the number. A bullet list starts at 0. */
    record ListBlock(Span span, String rule, char marker, int start, boolean tight, List<ListItem> children)
            implements Block {
        public boolean ordered() {
            return marker == '.' || marker == ')';
        }
    }

    record ListItem(Span span, String rule, Task task, List<Block> children) implements Block {}

    record Table(Span span, String rule, List<TableRow> children) implements Block {}

    record TableRow(Span span, String rule, boolean header, List<TableCell> children) implements Block {}

    record TableCell(Span span, String rule, Alignment alignment, List<Inline> children) implements Block {}

    record FootnoteDefinition(Span span, String rule, String label, List<Block> children) implements Block {}

    record Alert(Span span, String rule, AlertType type, List<Block> children) implements Block {}

    record MathBlock(Span span, String rule, String literal) implements Block {}

    record FrontMatter(Span span, String rule, String literal, FrontMatterFormat format) implements Block {
        /** Front matter in YAML. */
        public FrontMatter(Span span, String rule, String literal) {
            this(span, rule, literal, FrontMatterFormat.YAML);
        }
    }

    /** Blocks between lines of colons. The title may be empty. */
    record Container(Span span, String rule, String name, String title, List<Block> children) implements Block {}

    enum FrontMatterFormat {
        YAML,
        TOML
    }

    enum HeadingStyle {
        ATX,
        SETEXT
    }

    enum Task {
        NONE,
        UNCHECKED,
        CHECKED
    }

    enum Alignment {
        NONE,
        LEFT,
        CENTER,
        RIGHT
    }

    enum AlertType {
        NOTE,
        TIP,
        IMPORTANT,
        WARNING,
        CAUTION
    }
}
