package dev.twinmark;

import dev.twinmark.internal.html.HeadingIds;
import dev.twinmark.internal.html.Headings;
import dev.twinmark.internal.walk.FlatText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A heading in a table of contents: see {@link Markdown#outline}. */
public final class OutlineEntry {
    private final Heading heading;
    private final String text;
    private final String id;
    private final List<OutlineEntry> children = new ArrayList<>();

    private OutlineEntry(Heading heading, String text, String id) {
        this.heading = heading;
        this.text = text;
        this.id = id;
    }

    static List<OutlineEntry> outline(Document document, String idPrefix) {
        List<OutlineEntry> outline = new ArrayList<>();
        HeadingIds ids = new HeadingIds(idPrefix);
        for (Heading heading : Headings.outsideFootnotes(document)) {
            append(outline, new OutlineEntry(heading, FlatText.title(heading, ' '), ids.next(Headings.title(heading))));
        }
        return Collections.unmodifiableList(outline);
    }

    /** Puts an entry, which comes after all in the outline, under the last one of a lower level. */
    private static void append(List<OutlineEntry> outline, OutlineEntry entry) {
        List<OutlineEntry> siblings = outline;
        while (!siblings.isEmpty() && siblings.get(siblings.size() - 1).level() < entry.level()) {
            siblings = siblings.get(siblings.size() - 1).children;
        }
        siblings.add(entry);
    }

    /** {@return the node} */
    public Heading heading() {
        return heading;
    }

    /** {@return the level, from 1 to 6} */
    public int level() {
        return heading.level();
    }

    /** {@return the heading as plain text, not escaped} */
    public String text() {
        return text;
    }

    /** {@return the id that the heading has in HTML when {@link Markdown.Builder#headingIds} is on} */
    public String id() {
        return id;
    }

    /** {@return the headings of the subsections, as an unmodifiable list} */
    public List<OutlineEntry> children() {
        return Collections.unmodifiableList(children);
    }

    /** The id and the children, for debugging. The form may change. */
    @Override
    public String toString() {
        return "#" + id + (children.isEmpty() ? "" : children);
    }
}
