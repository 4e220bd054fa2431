package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Unicode;

/**
 * The web addresses of the {@code autolink} extension.
 *
 * <p>Rules: autolink.web, autolink.domain, autolink.trailing.
 */
final class WebAddresses {
    private static final String[] SCHEMES = {"https", "http", "ftp"};
    private static final boolean[] MAY_PRECEDE_WWW = Ascii.setOf(" \t\n*_~(");
    private static final boolean[] TRAILING_PUNCTUATION = Ascii.setOf("?!.,:*_~'\"");

    private final InlineText text;
    private final Marks marks;

    // The domain that was scanned last. A later candidate inside it, as in www.a_www.a_, has the same end.
    private int domainRunEnd;
    private int badUnderscore;

    WebAddresses(InlineText text, Marks marks) {
        this.text = text;
        this.marks = marks;
    }

    void clear() {
        domainRunEnd = 0;
    }

    /** Takes the address that starts at a {@code w}, if any, and returns where to go on. */
    int takeWww(int at) {
        boolean starts = Ascii.startsWith(text.bytes, at, "www.") && MAY_PRECEDE_WWW[text.at(at - 1) & 0xFF];
        return starts && hasDomain(at, at + "www.".length()) ? take(at, Addresses.WWW) : at + 1;
    }

    /** Takes the address whose scheme ends at a colon, if any, and returns where to go on. */
    int takeUrl(int colon) {
        if (!Ascii.startsWith(text.bytes, colon, "://")) {
            return colon + 1;
        }
        int domain = colon + "://".length();
        for (String scheme : SCHEMES) {
            int start = colon - scheme.length();
            if (start >= marks.textStart(text.from)
                    && Ascii.startsWithIgnoringCase(text.bytes, start, scheme)
                    && !Ascii.isLetter(text.at(start - 1))
                    && hasDomain(domain, domain)) {
                return take(start, Addresses.URL);
            }
        }
        return colon + 1;
    }

    private boolean hasDomain(int domain, int firstFreeCharacter) {
        if (!isWordCharacter(text.codePointAt(firstFreeCharacter))) {
            return false;
        }
        if (domain >= domainRunEnd) {
            scanDomain(domain);
        }
        return badUnderscore < domain;
    }

    /** Finds the end of the run of domain characters, and the last underscore in the last two segments. */
    private void scanDomain(int from) {
        int end = from;
        while (isDomainCharacter(text.codePointAt(end))) {
            end += text.source.width(text.codePointAt(end));
        }
        domainRunEnd = end;
        while (text.bytes[end - 1] == '_' || text.bytes[end - 1] == '.') {
            end--;
        }
        badUnderscore = -1;
        for (int i = end - 1, periods = 0; i >= from && periods < 2 && badUnderscore < 0; i--) {
            periods += text.bytes[i] == '.' ? 1 : 0;
            badUnderscore = text.bytes[i] == '_' ? i : -1;
        }
    }

    private static boolean isDomainCharacter(int codePoint) {
        return isWordCharacter(codePoint) || codePoint == '-' || codePoint == '_' || codePoint == '.';
    }

    private static boolean isWordCharacter(int codePoint) {
        return !Unicode.isWhitespace(codePoint) && !Unicode.isPunctuation(codePoint);
    }

    private int take(int start, int form) {
        byte[] bytes = text.bytes;
        int end = start;
        int surplusClosers = 0;
        for (; end < text.to && !Ascii.isSpaceOrLineEnd(bytes[end]) && bytes[end] != '<'; end++) {
            surplusClosers += bytes[end] == ')' ? 1 : bytes[end] == '(' ? -1 : 0;
        }
        // The domain's first character stops the trimming.
        while (true) {
            int last = bytes[end - 1];
            if (last == ';') {
                end = referenceLikeStart(end - 1);
            } else if (TRAILING_PUNCTUATION[last & 0xFF] || (last == ')' && surplusClosers-- > 0)) {
                end--;
            } else {
                return marks.add(Marks.ADDRESS, start, end, form);
            }
        }
    }

    /** The ampersand of something like a character reference that ends in a semicolon; else the semicolon. */
    private int referenceLikeStart(int semicolon) {
        int name = semicolon;
        while (Ascii.isAlphanumeric(text.bytes[name - 1])) {
            name--;
        }
        return name < semicolon && text.bytes[name - 1] == '&' ? name - 1 : semicolon;
    }
}
