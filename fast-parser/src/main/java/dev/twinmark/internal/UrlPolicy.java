package dev.twinmark.internal;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Utf8;
import dev.twinmark.internal.lexical.Words;
import java.util.Collection;

/** Decides which destinations are written. A scheme is found as a browser would find it. */
public final class UrlPolicy {
    public static final UrlPolicy DEFAULT = new UrlPolicy(
            true, new String[] {"https", "http", "mailto", "tel", "sms", "ftp", "ftps", "irc", "ircs", "xmpp"});

    private static final String[] IMAGE_TYPES = {"image/png", "image/gif", "image/jpeg", "image/webp"};

    private final boolean checks;
    /** In lower case. */
    private final String[] schemes;

    private UrlPolicy(boolean checks, String[] schemes) {
        this.checks = checks;
        this.schemes = schemes;
    }

    public UrlPolicy checking(boolean checks) {
        return new UrlPolicy(checks, schemes);
    }

    public UrlPolicy withSchemes(Collection<String> names) {
        String[] lowerCase = names.toArray(new String[0]);
        for (int i = 0; i < lowerCase.length; i++) {
            char[] name = lowerCase[i].toCharArray();
            boolean valid = name.length > 0 && Ascii.isLetter(name[0]);
            for (int j = 0; j < name.length; j++) {
                valid &= isSchemeCharacter(name[j]);
                name[j] = (char) Ascii.toLowerCase(name[j]);
            }
            if (!valid) {
                throw new IllegalArgumentException(
                        "'" + lowerCase[i] + "' is not a URL scheme; write it without a colon, such as 'https'");
            }
            lowerCase[i] = new String(name);
        }
        return new UrlPolicy(checks, lowerCase);
    }

    /** As {@link #allows} for a link whose destination is a plain range, which has no character that is ignored. */
    public boolean allowsPlainLink(byte[] text, int from, int to) {
        int colon = checks ? Words.indexOf(text, from, to, ':') : to;
        if (colon == to) {
            return true;
        }
        for (String scheme : schemes) {
            if (scheme.length() == colon - from && Ascii.startsWithIgnoringCase(text, from, scheme)) {
                return true;
            }
        }
        return allows(Utf8.string(text, from, colon + 1), false);
    }

    public boolean allows(String decodedUrl, boolean image) {
        if (!checks) {
            return true;
        }
        int start = 0;
        while (start < decodedUrl.length()
                && (decodedUrl.charAt(start) == ' ' || isIgnored(decodedUrl.charAt(start)))) {
            start++;
        }
        if (!hasScheme(decodedUrl, start)) {
            return true;
        }
        for (String scheme : schemes) {
            if (characterAfter(decodedUrl, start, scheme) == ':') {
                return true;
            }
        }
        return image && isRasterImage(decodedUrl, start);
    }

    private static boolean hasScheme(String url, int start) {
        int end = start;
        while (end < url.length() && (isSchemeCharacter(url.charAt(end)) || isIgnored(url.charAt(end)))) {
            end++;
        }
        return end < url.length() && url.charAt(end) == ':' && Ascii.isLetter(url.charAt(start));
    }

    private static boolean isRasterImage(String url, int start) {
        for (String type : IMAGE_TYPES) {
            int next = characterAfter(url, start, "data:".concat(type));
            if (next == ';' || next == ',') {
                return true;
            }
        }
        return false;
    }

    /** The character that follows a prefix in any case, or -1 if the URL does not go on so. */
    private static int characterAfter(String url, int start, String prefix) {
        int matched = 0;
        for (int i = start; i < url.length(); i++) {
            char c = url.charAt(i);
            if (isIgnored(c)) {
                continue;
            }
            if (matched == prefix.length()) {
                return c;
            }
            if (Ascii.toLowerCase(c) != prefix.charAt(matched++)) {
                break;
            }
        }
        return -1;
    }

    private static boolean isIgnored(char c) {
        return c < ' ' || c == 0x7F;
    }

    private static boolean isSchemeCharacter(char c) {
        return Ascii.isAlphanumeric(c) || c == '+' || c == '-' || c == '.';
    }
}
