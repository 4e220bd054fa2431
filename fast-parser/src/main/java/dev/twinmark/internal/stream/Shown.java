package dev.twinmark.internal.stream;

import dev.twinmark.MarkdownStream.Update;

/** The HTML so far, and how it differs from what the caller has. */
public final class Shown {
    private final StringBuilder html = new StringBuilder();

    /** The caller has the HTML up to here, and then {@link #replaced}. */
    private int untouched;

    private String replaced = "";

    int length() {
        return html.length();
    }

    /** Replaces everything from an offset on. */
    public void replace(int from, String rest) {
        if (from < untouched) {
            replaced = html.substring(from, untouched) + replaced;
            untouched = from;
        }
        html.setLength(from);
        html.append(rest);
    }

    /** The least change since the last call that splits no surrogate pair. */
    public Update update() {
        int keep = untouched;
        int most = Math.min(html.length(), untouched + replaced.length());
        while (keep < most && html.charAt(keep) == replaced.charAt(keep - untouched)) {
            keep++;
        }
        if (keep > 0 && Character.isHighSurrogate(html.charAt(keep - 1))) {
            keep--;
        }
        untouched = html.length();
        replaced = "";
        return new Update(keep, html.substring(keep));
    }
}
