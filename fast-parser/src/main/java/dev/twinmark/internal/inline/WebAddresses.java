package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Unicode;

/**
 * The web addresses of the {@code autolink} extension.
 *
 * <p>In open brackets an address counts only if they make no link, which is known later. So the scan leaves a
 * {@link Marks#CANDIDATE} and goes on. A candidate that ends up outside all links then takes over the marks that it covers.
 *
 * <p>Rules: autolink.web, autolink.domain, autolink.trailing.
 */
final class WebAddresses {
    private static final String[] SCHEMES = {"https", "http", "ftp"};
    private static final boolean[] MAY_PRECEDE_WWW = Ascii.setOf(" \t\n*_~(");
    private static final boolean[] TRAILING_PUNCTUATION = Ascii.setOf("?!.,:*_~'\"");

    private static final boolean[] ENDS = Ascii.setOf(" \t\n<");
    private static final boolean[] ENDS_IN_BRACKETS = Ascii.setOf(" \t\n<[]`\\$");

    private final InlineText text;
    private final Marks marks;
    private final Delimiters delimiters;
    private boolean hasCandidates;

    // The domain that was scanned last. A later candidate inside it, as in www.a_www.a_, has the same end.
    private int domainRunEnd;
    private int badUnderscore;

    WebAddresses(InlineText text, Marks marks, Delimiters delimiters) {
        this.delimiters = delimiters;
        this.text = text;
        this.marks = marks;
    }

    void clear() {
        domainRunEnd = 0;
        hasCandidates = false;
    }

    /** Takes the address that starts at a {@code w}, if any, and returns where to go on. */
    int takeWww(int at, boolean inBrackets) {
        boolean starts = Ascii.startsWith(text.bytes, at, "www.") && MAY_PRECEDE_WWW[text.at(at - 1) & 0xFF];
        return starts ? take(at, at, inBrackets) : at + 1;
    }

    /** Takes the address whose scheme ends at a colon, if any, and returns where to go on. */
    int takeUrl(int colon, boolean inBrackets) {
        if (!Ascii.startsWith(text.bytes, colon, "://")) {
            return colon + 1;
        }
        for (String scheme : SCHEMES) {
            int start = colon - scheme.length();
            if (start >= marks.textStart(text.from)
                    && Ascii.startsWithIgnoringCase(text.bytes, start, scheme)
                    && !Ascii.isLetter(text.at(start - 1))) {
                return take(start, colon, inBrackets);
            }
        }
        return colon + 1;
    }

    /** The trigger is the first {@code w}, or the colon. */
    private int take(int start, int trigger, boolean inBrackets) {
        if (inBrackets) {
            hasCandidates = true;
            return marks.add(Marks.CANDIDATE, start, trigger + 1, 0);
        }
        int end = end(start, trigger, ENDS);
        return end < 0 ? trigger + 1 : marks.add(Marks.ADDRESS, start, end, form(start));
    }

    /** Must be called when all links are known, before the delimiters outside them pair. */
    void settleCandidates() {
        if (!hasCandidates) {
            return;
        }
        domainRunEnd = 0;
        int linkDepth = 0;
        int settledTo = 0;
        for (int mark = 0; mark < marks.limit(); mark += Marks.STRIDE) {
            int kind = marks.kind(mark);
            if (kind >= Marks.LINK) {
                linkDepth += Marks.depthChange(kind);
            } else if (kind == Marks.CANDIDATE) {
                marks.setKind(mark, Marks.UNUSED);
                settledTo = linkDepth == 0 && marks.start(mark) >= settledTo ? settle(mark) : settledTo;
            }
        }
    }

    /** Returns where the address ends, or -1. */
    private int settle(int candidate) {
        int start = marks.start(candidate);
        int end = end(start, marks.end(candidate) - 1, ENDS_IN_BRACKETS);
        int limit = candidate + Marks.STRIDE;
        while (limit < marks.limit() && marks.start(limit) < end) {
            limit += Marks.STRIDE;
        }
        // What a hook has taken beyond the address cannot become plain text again: it has no marks for HTML's escapes.
        int last = limit - Marks.STRIDE;
        if (end < 0 || (marks.kind(last) == Marks.CUSTOM && marks.end(last) > end)) {
            return end;
        }
        for (int mark = candidate; mark < limit; mark += Marks.STRIDE) {
            marks.setKind(mark, Marks.UNUSED);
        }
        delimiters.disable(candidate, limit);
        marks.set(candidate, Marks.ADDRESS, start, end, form(start));
        return end;
    }

    private int form(int start) {
        return text.bytes[start] == 'w' ? Addresses.WWW : Addresses.URL;
    }

    private int end(int start, int trigger, boolean[] ends) {
        int host = trigger + (trigger == start ? "www." : "://").length();
        return hasDomain(trigger == start ? start : host, host) ? trimmedEnd(start, ends) : -1;
    }

    private boolean hasDomain(int domain, int firstFreeCharacter) {
        if (!isHostCharacter(text.codePointAt(firstFreeCharacter))) {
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
        return isHostCharacter(codePoint) || codePoint == '-' || codePoint == '_' || codePoint == '.';
    }

    private static boolean isHostCharacter(int codePoint) {
        return Unicode.isPunctuation(codePoint)
                ? codePoint >= 0x80 && Unicode.isSymbol(codePoint)
                : !Unicode.isWhitespace(codePoint);
    }

    private int trimmedEnd(int start, boolean[] ends) {
        byte[] bytes = text.bytes;
        int end = start;
        int surplusClosers = 0;
        for (; end < text.to && !ends[bytes[end] & 0xFF]; end++) {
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
                return end;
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
