package dev.twinmark.internal.html;

/** Finds the {@code <a>} tags in what a renderer hook wrote, so that no link comes to lie inside another. */
final class Anchors {
    private Anchors() {}

    /** Whether the content between two pieces of HTML is inside a link that they make. */
    static boolean enclose(String before, String after) {
        int closing = next(after, 0);
        if (closing < 0 || after.charAt(closing + 1) != '/') {
            return false;
        }
        boolean open = false;
        for (int tag = next(before, 0); tag >= 0; tag = next(before, tag + 1)) {
            open = before.charAt(tag + 1) != '/';
        }
        return open;
    }

    static String without(String html) {
        StringBuilder kept = new StringBuilder();
        int copied = 0;
        for (int tag; (tag = next(html, copied)) >= 0; copied = tagEnd(html, tag)) {
            kept.append(html, copied, tag);
        }
        return kept.append(html, copied, html.length()).toString();
    }

    private static int next(String html, int from) {
        int tag = html.indexOf('<', from);
        while (tag >= 0 && !RawHtmlWriter.isTagName(html, html.startsWith("/", tag + 1) ? tag + 2 : tag + 1, "a")) {
            tag = html.indexOf('<', tag + 1);
        }
        return tag;
    }

    private static int tagEnd(String html, int tag) {
        char quote = 0;
        char previous = 0;
        for (int i = tag; i < html.length(); i++) {
            char c = html.charAt(i);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '>') {
                return i + 1;
            } else if (previous == '=' && (c == '"' || c == '\'')) {
                quote = c;
            }
            previous = c <= ' ' ? previous : c;
        }
        return html.length();
    }
}
