package dev.twinmark.model.write;

/** How HTML is written. With {@code checkUrls}, a destination whose scheme is not on the allow-list is left empty. */
public record HtmlOptions(RawHtml rawHtml, boolean checkUrls, SoftBreaks softBreaks, boolean sourcepos) {
    public enum RawHtml {
        ESCAPED,
        OMITTED,
        ALLOWED
    }

    public enum SoftBreaks {
        LINE_ENDING,
        SPACE,
        HARD
    }

    /** Raw HTML is escaped and URLs are checked. */
    public static final HtmlOptions DEFAULT = new HtmlOptions(RawHtml.ESCAPED, true, SoftBreaks.LINE_ENDING, false);

    /** Raw HTML and URLs are as written, as in the specification's examples. */
    public static final HtmlOptions UNSAFE = new HtmlOptions(RawHtml.ALLOWED, false, SoftBreaks.LINE_ENDING, false);

    public HtmlOptions withRawHtml(RawHtml mode) {
        return new HtmlOptions(mode, checkUrls, softBreaks, sourcepos);
    }

    public HtmlOptions withCheckUrls(boolean on) {
        return new HtmlOptions(rawHtml, on, softBreaks, sourcepos);
    }

    public HtmlOptions withSoftBreaks(SoftBreaks mode) {
        return new HtmlOptions(rawHtml, checkUrls, mode, sourcepos);
    }

    public HtmlOptions withSourcepos(boolean on) {
        return new HtmlOptions(rawHtml, checkUrls, softBreaks, on);
    }
}
