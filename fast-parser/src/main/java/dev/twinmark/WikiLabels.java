package dev.twinmark;

import dev.twinmark.internal.lexical.Ascii;
import org.jspecify.annotations.Nullable;

/** Changes the page or the text in a wiki link's label and leaves the other as it was written. */
final class WikiLabels {
    private WikiLabels() {}

    /** Null if the page has no plain spelling in a label. */
    static @Nullable String withPage(String label, String page) {
        if (!isPlain(page)) {
            return null;
        }
        int pipe = pipe(label);
        String edited = replaceTrimmed(label.substring(0, pipe), page);
        return hasText(label, pipe) ? edited + label.substring(pipe) : edited + "|" + label.substring(0, pipe);
    }

    /** Null if the children are not one text with a plain spelling in a label. */
    static @Nullable String withText(String label, Node[] children) {
        if (children.length != 1 || !(children[0] instanceof Text text) || !isPlain(text.literal())) {
            return null;
        }
        int pipe = pipe(label);
        int from = label.indexOf('|', pipe) + 1;
        return hasText(label, pipe)
                ? label.substring(0, from) + replaceTrimmed(label.substring(from), text.literal())
                : label.substring(0, pipe) + "|" + text.literal();
    }

    /** Where the first {@code |} or {@code \|} starts, or else the label's length. */
    private static int pipe(String label) {
        int at = 0;
        while (at < label.length() && label.charAt(at) != '|' && !label.startsWith("\\|", at)) {
            at += label.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, label.length());
    }

    private static boolean hasText(String label, int pipe) {
        return pipe < label.length() && skipSpacing(label, label.indexOf('|', pipe) + 1) < label.length();
    }

    private static String replaceTrimmed(String part, String replacement) {
        int from = skipSpacing(part, 0);
        int to = part.length();
        while (to > from && Ascii.isSpaceOrLineEnd(part.charAt(to - 1))) {
            to--;
        }
        return part.substring(0, from) + replacement + part.substring(to);
    }

    private static int skipSpacing(String text, int from) {
        int at = from;
        while (at < text.length() && Ascii.isSpaceOrLineEnd(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || "[]|\\`$<>".indexOf(text.charAt(i)) >= 0) {
                return false;
            }
        }
        return !text.isEmpty()
                && !text.startsWith(" ")
                && !text.endsWith(" ")
                && !(text.contains("&") && text.contains(";"));
    }
}
