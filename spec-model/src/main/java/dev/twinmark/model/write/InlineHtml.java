package dev.twinmark.model.write;

import static java.util.stream.Collectors.joining;

import dev.twinmark.model.build.RawHtmlFilter;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.CodeSpan;
import dev.twinmark.model.tree.Inline.Emphasis;
import dev.twinmark.model.tree.Inline.FootnoteReference;
import dev.twinmark.model.tree.Inline.HardBreak;
import dev.twinmark.model.tree.Inline.HtmlInline;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.MathSpan;
import dev.twinmark.model.tree.Inline.SoftBreak;
import dev.twinmark.model.tree.Inline.Strikethrough;
import dev.twinmark.model.tree.Inline.Strong;
import dev.twinmark.model.tree.Inline.Text;
import dev.twinmark.model.tree.Node;
import java.util.List;
import java.util.function.Predicate;

/** Writes inlines as HTML. */
record InlineHtml(
        Markup out,
        HtmlOptions options,
        RawHtmlFilter filter,
        FootnoteNumbers footnotes,
        List<MappedHtml.Written> parts) {
    static final String OMITTED = "<!-- raw HTML omitted -->";

    void write(List<Inline> inlines) {
        for (Inline inline : inlines) {
            int start = out.length();
            write(inline);
            parts.add(new MappedHtml.Written(inline, start, out.length()));
        }
    }

    private void write(Inline inline) {
        if (inline instanceof Text text) {
            out.text(text.literal());
        } else if (inline instanceof SoftBreak) {
            out.raw(softBreak());
        } else if (inline instanceof HardBreak) {
            out.raw("<br />\n");
        } else if (inline instanceof CodeSpan code) {
            out.raw("<code>").text(code.literal()).raw("</code>");
        } else if (inline instanceof Emphasis emphasis) {
            element("em", "", emphasis.children());
        } else if (inline instanceof Strong strong) {
            element("strong", "", strong.children());
        } else if (inline instanceof Strikethrough struck) {
            element("del", "", struck.children());
        } else if (inline instanceof Inline.Mark marked) {
            element("mark", "", marked.children());
        } else if (inline instanceof Inline.Insertion inserted) {
            element("ins", "", inserted.children());
        } else if (inline instanceof Link link) {
            element(
                    "a",
                    url("href", link.destination(), Urls::isAllowedInLink)
                            + Markup.attributeUnlessEmpty("title", link.title()),
                    link.children());
        } else if (inline instanceof Image image) {
            out.raw("<img" + url("src", image.destination(), Urls::isAllowedInImage));
            out.raw(Markup.attribute(
                    "alt", image.walk().map(InlineHtml::plainText).collect(joining())));
            out.raw(Markup.attributeUnlessEmpty("title", image.title()) + " />");
        } else if (inline instanceof HtmlInline html) {
            out.raw(rawHtml(html));
        } else if (inline instanceof MathSpan math) {
            out.raw("<code class=\"language-math math-" + (math.display() ? "display" : "inline") + "\">");
            out.text(math.literal()).raw("</code>");
        } else if (inline instanceof FootnoteReference reference) {
            FootnoteNumbers.Note note = footnotes.noteOf(reference);
            out.raw("<sup class=\"footnote-ref\"><a" + Markup.attribute("href", "#" + note.id()));
            out.raw(Markup.attribute("id", note.referenceId(footnotes.ordinalOf(reference))));
            out.raw(" data-footnote-ref>" + note.number() + "</a></sup>");
        }
    }

    private void element(String name, String attributes, List<Inline> children) {
        out.raw("<" + name + attributes + ">");
        write(children);
        out.raw("</" + name + ">");
    }

    private String softBreak() {
        return switch (options.softBreaks()) {
            case LINE_ENDING -> "\n";
            case SPACE -> " ";
            case HARD -> "<br />\n";
        };
    }

    private String rawHtml(HtmlInline html) {
        return switch (options.rawHtml()) {
            case ESCAPED -> Markup.escaped(html.literal());
            case OMITTED -> OMITTED;
            case ALLOWED -> filter.written(html, html.literal());
        };
    }

    private String url(String attribute, String destination, Predicate<String> isAllowed) {
        return Markup.attribute(
                attribute, !options.checkUrls() || isAllowed.test(destination) ? Urls.encoded(destination) : "");
    }

    /** What a node itself, without its children, adds to an image's description. */
    private static String plainText(Node node) {
        if (node instanceof Text text) {
            return text.literal();
        } else if (node instanceof CodeSpan code) {
            return code.literal();
        } else if (node instanceof HtmlInline html) {
            return html.literal();
        } else if (node instanceof MathSpan math) {
            return math.literal();
        } else if (node instanceof FootnoteReference reference) {
            return "[^" + reference.label() + "]";
        }
        return node instanceof SoftBreak || node instanceof HardBreak ? "\n" : "";
    }
}
