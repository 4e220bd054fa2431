package dev.twinmark.internal.html;

/**
 * The tags of an HTML element.
 *
 * @param opening the start tag up to its attributes
 * @param ending the start tag after its attributes
 * @param start the whole start tag, without attributes
 * @param end the end tag
 */
record Element(String name, Tag opening, Tag ending, Tag start, Tag end) {
    static Element inline(String name) {
        return of(name, ">", ">");
    }

    /** A block whose content follows on the line of its start tag. */
    static Element leaf(String name) {
        return of(name, ">", ">\n");
    }

    /** A block whose tags have lines of their own. */
    static Element container(String name) {
        return of(name, ">\n", ">\n");
    }

    /** An element that has no end tag. */
    static Element empty(String name, String ending) {
        return of(name, ending, ">");
    }

    // The + of strings would cost a short run of the command some milliseconds to link.
    private static Element of(String name, String ending, String endEnding) {
        String opening = "<".concat(name);
        return new Element(
                name,
                Tag.of(opening),
                Tag.of(ending),
                Tag.of(opening.concat(ending)),
                Tag.of("</".concat(name).concat(endEnding)));
    }
}
