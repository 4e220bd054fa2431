package dev.twinmark.internal.html;

/** The HTML of references, of the closing section and of its links back, as docs/extensions.md defines it. */
final class FootnoteMarkup {
    private static final Element REFERENCE = Element.inline("sup");
    private static final Element NOTE = Element.container("li");

    private final HtmlBuffer out;
    private final TagWriter tags;

    FootnoteMarkup(HtmlBuffer out, TagWriter tags) {
        this.out = out;
        this.tags = tags;
    }

    /** Inside a hook's link the number is not {@code linked}. */
    void reference(Footnotes.Use use, boolean linked) {
        tags.open(REFERENCE).attribute("class", "footnote-ref").close(REFERENCE);
        if (linked) {
            out.raw("<a href=\"#fn-");
            out.escaped(use.note().id);
            out.raw("\" id=\"");
            referenceId(use.note(), use.ordinal());
            out.raw("\" data-footnote-ref>");
        }
        out.number(use.note().number);
        out.raw(linked ? "</a></sup>" : "</sup>");
    }

    void openSection() {
        out.startLine();
        out.raw("<section class=\"footnotes\" data-footnotes>\n<ol>\n");
    }

    void closeSection() {
        out.startLine();
        out.raw("</ol>\n</section>\n");
    }

    void openNote(Footnotes.Note note) {
        tags.openBlock(NOTE).attribute("id", "fn-".concat(note.id)).close(NOTE);
    }

    void closeNote() {
        out.startLine();
        out.tag(NOTE.end());
    }

    void linksBack(Footnotes.Note note) {
        for (int ordinal = 1; ordinal <= note.references; ordinal++) {
            out.raw(ordinal == 1 ? "<a href=\"#" : " <a href=\"#");
            referenceId(note, ordinal);
            out.raw("\" class=\"footnote-backref\" data-footnote-backref aria-label=\"Back to content\">\u21A9");
            if (ordinal > 1) {
                out.raw("<sup class=\"footnote-ref\">");
                out.number(ordinal);
                out.raw("</sup>");
            }
            out.raw("</a>");
        }
    }

    private void referenceId(Footnotes.Note note, int ordinal) {
        out.raw("fnref-");
        out.escaped(note.id);
        if (ordinal > 1) {
            out.character('-');
            out.number(ordinal);
        }
    }
}
