package dev.twinmark.internal.html;

import dev.twinmark.FootnoteDefinition;
import dev.twinmark.Heading;
import dev.twinmark.Inline;
import dev.twinmark.Node;
import dev.twinmark.internal.lexical.Unicode;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.FlatText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Hands out the ids of one document's headings, as GitHub makes them. */
public final class HeadingIds {
    private static final int CAPITAL_I_WITH_DOT = 0x130;

    private final String prefix;
    /** Each id in use, and the last suffix tried after it. No suffix is tried twice, so the work is linear. */
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    public HeadingIds(String prefix) {
        this.prefix = prefix;
    }

    /** The headings below a node that are rendered in their place. */
    public static List<Heading> outsideFootnotes(Node root) {
        List<Heading> headings = new ArrayList<>();
        for (Cursor at = new Cursor(root); at.next(); ) {
            if (at.entering() && at.depth() > 0) {
                if (at.node() instanceof Heading heading) {
                    headings.add(heading);
                } else if (at.node() instanceof FootnoteDefinition || at.node() instanceof Inline) {
                    at.skipChildren();
                }
            }
        }
        return headings;
    }

    public String next(Heading heading) {
        String slug = slug(FlatText.title(heading, '\n'));
        String id = slug;
        while (lastSuffix.putIfAbsent(id, 0) != null) {
            id = slug + "-" + lastSuffix.merge(slug, 1, Integer::sum);
        }
        return prefix + id;
    }

    private static String slug(String text) {
        StringBuilder slug = new StringBuilder(text.length());
        text.codePoints().forEachOrdered(c -> {
            if (c == ' ' || c == '-') {
                slug.append('-');
            } else if (c == CAPITAL_I_WITH_DOT) {
                slug.append("i\u0307"); // The only letter whose lower case is two characters.
            } else if (Unicode.isSlugCharacter(c)) {
                slug.appendCodePoint(Unicode.toLowerCase(c));
            }
        });
        return slug.toString();
    }
}
