package dev.twinmark.internal.html;

import dev.twinmark.SoftBreakMode;
import dev.twinmark.internal.Options;

/**
 * The HTML of each kind of inline, as docs/tree.md and docs/extensions.md define it. The caller writes the content.
 *
 * <p>A link inside a link is written as its text alone, except for an autolink in a link's text, which CommonMark nests.
 */
final class InlineMarkup {
    static final Element CODE = Element.inline("code");
    static final Element EMPHASIS = Element.inline("em");
    static final Element STRONG = Element.inline("strong");
    static final Element STRIKETHROUGH = Element.inline("del");
    static final Tag LAST_ATTRIBUTE_END = Tag.of("\">");
    static final Element MARK = Element.inline("mark");
    static final Element INSERTION = Element.inline("ins");
    static final String MATH_DISPLAY = "language-math math-display";

    private static final Element LINK = Element.inline("a");
    private static final Element IMAGE = Element.empty("img", " />");
    private static final Element BREAK = Element.empty("br", " />\n");
    private static final Tag PLAIN_LINK = Tag.of("<a href=\"");

    private final HtmlBuffer out;
    private final TagWriter tags;
    private final SoftBreakMode softBreak;

    private int openLinks;
    /** The open links that a hook wrote or that were left without tags. No link is written in these. */
    private int closedToLinks;

    InlineMarkup(HtmlBuffer out, TagWriter tags, Options options) {
        this.out = out;
        this.tags = tags;
        this.softBreak = options.softBreak();
    }

    void open(Element element) {
        tags.inline(element);
    }

    void close(Element element) {
        out.tag(element.end());
    }

    void openMath(boolean display) {
        tags.open(CODE)
                .attribute("class", display ? MATH_DISPLAY : "language-math math-inline")
                .close(CODE);
    }

    void softBreak() {
        if (softBreak == SoftBreakMode.HARD_BREAK) {
            hardBreak();
        } else {
            out.character(softBreak == SoftBreakMode.SPACE ? ' ' : '\n');
        }
    }

    void hardBreak() {
        tags.inline(BREAK);
    }

    /** Takes a URL that has passed {@link Destinations}. */
    void openLink(String url, String title, boolean autolink) {
        if (closedToLinks > 0 || (openLinks > 0 && !autolink)) {
            closedToLinks++;
        } else {
            openLinks++;
            tags.open(LINK)
                    .attribute("href", url)
                    .attributeUnlessEmpty("title", title)
                    .close(LINK);
        }
    }

    /** Opens a link of the records, which no hook sees, to an allowed URL that stands in the source as it is written. */
    void openPlainLink(int from, int to) {
        openLinks++;
        out.tag(PLAIN_LINK);
        out.raw(from, to);
        out.tag(LAST_ATTRIBUTE_END);
    }

    void closeLink() {
        if (closedToLinks > 0) {
            closedToLinks--;
        } else {
            openLinks--;
            close(LINK);
        }
    }

    boolean isInLink() {
        return openLinks + closedToLinks > 0;
    }

    boolean isClosedToLinks() {
        return closedToLinks > 0;
    }

    /** Notes that a hook has opened a link, or with -1 closed it. */
    void countHookLink(int change) {
        closedToLinks += change;
    }

    void image(String url, String alt, String title) {
        tags.open(IMAGE)
                .attribute("src", url)
                .attribute("alt", alt)
                .attributeUnlessEmpty("title", title)
                .close(IMAGE);
    }
}
