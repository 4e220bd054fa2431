package dev.twinmark;

/** Where a {@link ReferenceResolver} sends a reference. */
public final class LinkTarget {
    private final String destination;
    private final String title;

    private LinkTarget(String destination, String title) {
        this.destination = Checks.text(destination);
        this.title = Checks.text(title);
    }

    /**
     * Makes a target without a title.
     *
     * @param destination the URL, which is checked and encoded like any other
     * @return the target
     */
    public static LinkTarget of(String destination) {
        return of(destination, "");
    }

    /**
     * Makes a target.
     *
     * @param destination the URL, which is checked and encoded like any other
     * @param title plain text, or empty for none
     * @return the target
     */
    public static LinkTarget of(String destination, String title) {
        return new LinkTarget(destination, title);
    }

    /** {@return the URL} */
    public String destination() {
        return destination;
    }

    /** {@return the title, empty if there is none} */
    public String title() {
        return title;
    }
}
