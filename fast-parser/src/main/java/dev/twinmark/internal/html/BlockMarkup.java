package dev.twinmark.internal.html;

import dev.twinmark.Alert;
import dev.twinmark.ListItem;
import dev.twinmark.TableCell.Alignment;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.lexical.Escapes.Backslash;
import dev.twinmark.internal.lexical.Urls;
import dev.twinmark.internal.walk.Spellings;
import java.util.Locale;

/** The HTML of each kind of block, as docs/tree.md and docs/extensions.md define it. The caller writes the content. */
final class BlockMarkup {
    static final Element PARAGRAPH = Element.leaf("p");

    private static final Element[] HEADINGS = {
        Element.leaf("h1"),
        Element.leaf("h2"),
        Element.leaf("h3"),
        Element.leaf("h4"),
        Element.leaf("h5"),
        Element.leaf("h6")
    };
    private static final Element BREAK = Element.empty("hr", " />\n");
    private static final Element PREFORMATTED = Element.leaf("pre");
    private static final Element QUOTE = Element.container("blockquote");
    private static final Element DIVISION = Element.container("div");
    private static final Element NAMED_DIVISION = Element.leaf("div");
    private static final Element BULLETS = Element.container("ul");
    private static final Element NUMBERS = Element.container("ol");
    private static final Element ITEM = Element.leaf("li");
    private static final Element CHECKBOX = Element.empty("input", "> ");
    private static final Element TABLE = Element.container("table");
    private static final Element HEAD = Element.container("thead");
    private static final Element BODY = Element.container("tbody");
    private static final Element ROW = Element.container("tr");
    private static final Element HEADER_CELL = Element.leaf("th");
    private static final Element CELL = Element.leaf("td");
    private static final Tag PLAIN_LANGUAGE = Tag.of("<code class=\"");
    private static final Tag LANGUAGE_PREFIX = Tag.of("language-");

    private final HtmlBuffer out;
    private final TagWriter tags;
    private final RenderOptions rendering;

    /** The length of the output after the last {@code <li>} and its checkbox. */
    private long itemContentStart = -1;

    BlockMarkup(HtmlBuffer out, TagWriter tags, RenderOptions rendering) {
        this.out = out;
        this.tags = tags;
        this.rendering = rendering;
    }

    /** A paragraph is {@code bare}, without tags, in a tight list or when it is unwrapped. */
    void openParagraph(boolean bare) {
        if (!bare) {
            tags.block(PARAGRAPH);
        } else if (out.position() != itemContentStart) {
            out.startLine();
        }
    }

    void closeParagraph(boolean bare) {
        if (!bare) {
            out.tag(PARAGRAPH.end());
        }
    }

    void openHeading(int level, String id) {
        Element heading = HEADINGS[level - 1];
        tags.openBlock(heading).attributeUnlessEmpty("id", id).position().close(heading);
    }

    void closeHeading(int level) {
        out.tag(HEADINGS[level - 1].end());
    }

    void thematicBreak() {
        tags.block(BREAK);
    }

    /** Takes the decoded info string. */
    void openCode(String info) {
        int wordEnd = 0;
        while (wordEnd < info.length() && !endsWord(info.charAt(wordEnd))) {
            wordEnd++;
        }
        if (wordEnd == 0) {
            tags.block(PREFORMATTED);
            tags.inline(InlineMarkup.CODE);
            return;
        }
        String language = info.substring(0, wordEnd);
        String meta = rendering.fullInfoString() && wordEnd < info.length() ? info.substring(wordEnd + 1) : "";
        if (rendering.githubPreLang()) {
            tags.openBlock(PREFORMATTED)
                    .position()
                    .attribute("lang", language)
                    .attributeUnlessEmpty("data-meta", meta)
                    .close(PREFORMATTED);
            tags.inline(InlineMarkup.CODE);
        } else {
            tags.block(PREFORMATTED);
            tags.open(InlineMarkup.CODE)
                    .attribute("class", "language-".concat(language))
                    .attributeUnlessEmpty("data-meta", meta)
                    .close(InlineMarkup.CODE);
        }
    }

    /** Opens a code block of the records, which no hook sees. Takes the range of its info string. */
    void openCode(int from, int to) {
        if (from == to || rendering.githubPreLang() || !Urls.isPlain(out.source.text(), from, to)) {
            openCode(out.source.decoded(from, to, Backslash.ESCAPES));
        } else {
            tags.block(PREFORMATTED);
            out.tag(PLAIN_LANGUAGE);
            out.tag(LANGUAGE_PREFIX);
            out.raw(from, to);
            out.tag(InlineMarkup.LAST_ATTRIBUTE_END);
        }
    }

    private static boolean endsWord(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    void openMath() {
        tags.block(PREFORMATTED);
        tags.open(InlineMarkup.CODE)
                .attribute("class", InlineMarkup.MATH_DISPLAY)
                .close(InlineMarkup.CODE);
    }

    /** Closes code or math. */
    void closeCode() {
        out.tag(InlineMarkup.CODE.end());
        out.tag(PREFORMATTED.end());
    }

    void openQuote() {
        tags.block(QUOTE);
    }

    void closeQuote() {
        line(QUOTE.end());
    }

    void openAlert(Alert.Type type) {
        String name = type.name().toLowerCase(Locale.ROOT);
        tags.openBlock(DIVISION)
                .attribute("class", "markdown-alert markdown-alert-".concat(name))
                .position()
                .close(DIVISION);
        out.raw("<p class=\"markdown-alert-title\">");
        out.raw(Spellings.title(type));
        out.tag(PARAGRAPH.end());
    }

    void closeAlert() {
        line(DIVISION.end());
    }

    void openContainer(String name) {
        tags.openBlock(NAMED_DIVISION).attribute("class", name).position().close(NAMED_DIVISION);
    }

    void closeContainer() {
        out.tag(NAMED_DIVISION.end());
    }

    void openList(boolean ordered, int start) {
        if (!ordered) {
            tags.block(BULLETS);
        } else if (start == 1) {
            tags.block(NUMBERS);
        } else {
            tags.openBlock(NUMBERS)
                    .attribute("start", Integer.toString(start))
                    .position()
                    .close(NUMBERS);
        }
    }

    void closeList(boolean ordered) {
        line(ordered ? NUMBERS.end() : BULLETS.end());
    }

    /** Takes the task whose checkbox directly follows the tag. */
    void openItem(ListItem.Task task) {
        tags.block(ITEM);
        checkbox(task);
        itemContentStart = out.position();
    }

    void checkbox(ListItem.Task task) {
        if (task != ListItem.Task.NONE) {
            tags.open(CHECKBOX);
            if (task == ListItem.Task.CHECKED) {
                tags.attribute("checked", "");
            }
            tags.attribute("disabled", "").attribute("type", "checkbox").close(CHECKBOX);
        }
    }

    void closeItem() {
        out.tag(ITEM.end());
    }

    void openTable() {
        tags.block(TABLE);
    }

    void closeTable() {
        line(TABLE.end());
    }

    /** Opens the head or the body, if the row with this index starts one. */
    void beforeRow(int index) {
        if (index <= 1) {
            line(index == 0 ? HEAD.start() : BODY.start());
        }
    }

    void afterRow(int index, boolean last) {
        if (index == 0 || last) {
            line(index == 0 ? HEAD.end() : BODY.end());
        }
    }

    void openRow() {
        tags.block(ROW);
    }

    void closeRow() {
        line(ROW.end());
    }

    void openCell(boolean header, Alignment alignment) {
        Element cell = header ? HEADER_CELL : CELL;
        tags.openBlock(cell);
        if (alignment != Alignment.NONE) {
            tags.attribute(alignmentName(rendering), alignmentValue(alignment, rendering));
        }
        tags.position().close(cell);
    }

    static String alignmentName(RenderOptions rendering) {
        return rendering.tablePreferStyleAttributes() ? "style" : "align";
    }

    static String alignmentValue(Alignment alignment, RenderOptions rendering) {
        String word = Spellings.align(alignment);
        return rendering.tablePreferStyleAttributes() ? "text-align: ".concat(word) : word;
    }

    void closeCell(boolean header) {
        out.tag(header ? HEADER_CELL.end() : CELL.end());
    }

    private void line(Tag tag) {
        out.startLine();
        out.tag(tag);
    }
}
