package dev.twinmark.internal.html;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Unicode;
import dev.twinmark.internal.lexical.Urls;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hands out the ids of one document's headings, as GitHub makes them. */
public final class HeadingIds {
    private static final int CAPITAL_I_WITH_DOT = 0x130;

    private final String prefix;
    /** Each id in use, and the last suffix tried after it. No suffix is tried twice, so the work is linear. */
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    /** The ids that the document will have, without the prefix. Empty unless links are to follow it. */
    private Set<String> expected = Collections.emptySet();

    /** The same as {@link #lastSuffix} for the earlier parts of the document, if it is written in parts. */
    private Map<String, Integer> earlier = Collections.emptyMap();

    public HeadingIds(String prefix) {
        this.prefix = prefix;
    }

    /** Takes the {@link Headings#title} of a heading. */
    public String next(String title) {
        String slug = slug(title);
        String id = slug;
        while (earlier.containsKey(id) || lastSuffix.putIfAbsent(id, 0) != null) {
            lastSuffix.putIfAbsent(slug, earlier.getOrDefault(slug, 0));
            id = slug + "-" + lastSuffix.merge(slug, 1, Integer::sum);
        }
        return prefix.concat(id);
    }

    void continueAfter(EarlierParts parts) {
        earlier = parts.headingIds;
    }

    void addTo(EarlierParts parts) {
        parts.headingIds.putAll(lastSuffix);
    }

    /** Takes the titles of all headings in the order in which they are written, so that links can follow the prefix. */
    void expect(List<String> titles) {
        HeadingIds unprefixed = new HeadingIds("");
        titles.forEach(unprefixed::next);
        expected = unprefixed.lastSuffix.keySet();
    }

    boolean movesLinks() {
        return !expected.isEmpty();
    }

    /** A URL that is the fragment of one of the expected headings gets the prefix. Any other stays as it is. */
    String follow(String url) {
        boolean own = movesLinks()
                && url.length() > 1
                && url.charAt(0) == '#'
                && expected.contains(Urls.decode(url.substring(1)));
        return own ? "#" + prefix + url.substring(1) : url;
    }

    private static String slug(String text) {
        StringBuilder slug = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == ' ' || c == '-') {
                slug.append('-');
            } else if (c < 0x80) {
                if (Ascii.isAlphanumeric(c) || c == '_') {
                    slug.append((char) Ascii.toLowerCase(c));
                }
            } else if (c == CAPITAL_I_WITH_DOT) {
                slug.append("i\u0307"); // The only letter whose lower case is two characters.
            } else if (Unicode.isSlugCharacter(c)) {
                slug.appendCodePoint(Unicode.toLowerCase(c));
            }
        }
        return slug.toString();
    }
}
