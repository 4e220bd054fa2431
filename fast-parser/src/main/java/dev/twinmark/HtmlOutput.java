package dev.twinmark;

/**
 * Where a {@link NodeRenderer} writes. A block starts on a new line and is followed by a line ending without being
 * asked. Only the library implements this interface, so later versions may add methods.
 */
public interface HtmlOutput {
    /**
     * Writes text, escaped for an element or for an attribute in double quotes.
     *
     * @param text any text
     * @return this output
     */
    HtmlOutput text(String text);

    /**
     * Writes markup as it is, whatever {@link RawHtml} says. Never pass it text from the document.
     *
     * @param html trusted HTML
     * @return this output
     */
    HtmlOutput html(String html);

    /**
     * Writes a URL for an attribute in double quotes, checked and encoded as a destination is: as an image's if the
     * node is an {@link Image}, and otherwise as a link's. The {@link UrlRewriter} is applied if the node is either.
     *
     * @param url any URL
     * @return this output
     */
    HtmlOutput url(String url);

    /**
     * Puts the HTML of the node's children here.
     *
     * @return this output
     * @throws IllegalStateException if this or {@link #standard} was already called for the node
     */
    HtmlOutput children();

    /**
     * Puts the HTML that the node would have without this renderer here, children included.
     *
     * @return this output
     * @throws IllegalStateException if this or {@link #children} was already called for the node
     */
    HtmlOutput standard();

    /** {@return the node's id if it is a {@link Heading} and heading ids are on, and otherwise the empty string} */
    String headingId();
}
