package dev.twinmark.model.tree;

import java.util.List;

/** The kinds of inline. */
public sealed interface Inline extends Node {
    record Text(Span span, String rule, String literal) implements Inline {}

    record SoftBreak(Span span, String rule) implements Inline {}

    record HardBreak(Span span, String rule, BreakStyle style) implements Inline {}

    record CodeSpan(Span span, String rule, String literal) implements Inline {}

    record Emphasis(Span span, String rule, char delimiter, List<Inline> children) implements Inline {}

    record Strong(Span span, String rule, char delimiter, List<Inline> children) implements Inline {}

    record Link(
            Span span,
            String rule,
            LinkKind kind,
            String label,
            String destination,
            String title,
            List<Inline> children)
            implements Inline {}

    record Image(
            Span span,
            String rule,
            LinkKind kind,
            String label,
            String destination,
            String title,
            List<Inline> children)
            implements Inline {}

    record HtmlInline(Span span, String rule, String literal) implements Inline {}

    record Strikethrough(Span span, String rule, String delimiter, List<Inline> children) implements Inline {}

    record Mark(Span span, String rule, List<Inline> children) implements Inline {}

    record Insertion(Span span, String rule, List<Inline> children) implements Inline {}

    record FootnoteReference(Span span, String rule, String label) implements Inline {}

    record MathSpan(Span span, String rule, boolean display, String literal) implements Inline {}

    enum BreakStyle {
        SPACES,
        BACKSLASH
    }

    enum LinkKind {
        INLINE,
        FULL,
        COLLAPSED,
        SHORTCUT,
        AUTOLINK,
        BARE,
        WIKI
    }
}
