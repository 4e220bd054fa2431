package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Words;

/**
 * The email addresses of the {@code autolink} extension. They are found after pairing, since an underscore in one is
 * text only if it has not become emphasis. Every {@code @} has a mark, which grows to cover its address.
 *
 * <p>Rules: autolink.bare-email.
 */
final class EmailAddresses {
    private static final boolean[] LOCAL_PART = Ascii.alphanumericsAnd(".+-_");
    private static final boolean[] DOMAIN = Ascii.alphanumericsAnd("-_");
    private static final String MAILTO = "mailto:";
    private static final String XMPP = "xmpp:";

    private final InlineText text;
    private final Marks marks;

    EmailAddresses(InlineText text, Marks marks) {
        this.text = text;
        this.marks = marks;
    }

    void find() {
        int linkDepth = 0;
        for (int mark = 0; mark < marks.limit(); mark += Marks.STRIDE) {
            int kind = marks.kind(mark);
            if (kind >= Marks.LINK) {
                linkDepth += Marks.depthChange(kind);
            } else if (kind == Marks.SPECIAL && linkDepth == 0 && text.bytes[marks.start(mark)] == '@') {
                grow(mark);
            }
        }
    }

    private void grow(int at) {
        int start = localPartStart(at);
        int end = start < marks.start(at) ? domainEnd(at) : -1;
        if (end < 0) {
            return;
        }
        int before = at - Marks.STRIDE;
        for (; before >= 0 && marks.start(before) >= start; before -= Marks.STRIDE) {
            marks.setKind(before, Marks.UNUSED);
        }
        int free = endOf(usedAtOrBefore(before));
        boolean xmpp = follows(XMPP, start, free);
        int linkStart = start - (xmpp ? XMPP : follows(MAILTO, start, free) ? MAILTO : "").length();
        end = xmpp ? resourceEnd(at, end) : end;
        for (int mark = at + Marks.STRIDE; mark < marks.limit() && marks.start(mark) < end; mark += Marks.STRIDE) {
            marks.setKind(mark, Marks.UNUSED);
        }
        marks.set(at, Marks.ADDRESS, linkStart, end, linkStart < start ? Addresses.EMAIL_WITH_SCHEME : Addresses.EMAIL);
    }

    /** Whether a scheme ends at a position, in plain text that starts at {@code free}. */
    private boolean follows(String scheme, int position, int free) {
        int start = position - scheme.length();
        return start >= free
                && Ascii.startsWith(text.bytes, start, scheme)
                && !Ascii.isAlphanumeric(text.at(start - 1));
    }

    /** The end of the slash and the resource after the domain of an {@code xmpp:} address; without them, the domain's. */
    private int resourceEnd(int at, int domainEnd) {
        int next = usedAtOrAfter(at + Marks.STRIDE);
        while (next < marks.limit() && marks.start(next) < domainEnd) {
            next = usedAtOrAfter(next + Marks.STRIDE);
        }
        boolean atMark = next < marks.limit() && marks.start(next) == domainEnd;
        int slash = atMark ? domainEnd + 1 : domainEnd;
        if (text.at(slash) != '/' || (atMark && marks.kind(next) != Marks.ESCAPE)) {
            return domainEnd;
        }
        int end = runEnd(slash + 1, atMark ? next + Marks.STRIDE : next, /* takesAtSigns= */ true);
        return end > slash + 1 ? end : domainEnd;
    }

    private int localPartStart(int at) {
        int position = marks.start(at);
        int previous = usedAtOrBefore(at - Marks.STRIDE);
        while (position > text.from && LOCAL_PART[text.bytes[position - 1] & 0xFF]) {
            if (position > endOf(previous)) {
                position--;
            } else if (marks.kind(previous) == Marks.ESCAPE) {
                position = marks.start(previous);
                previous = usedAtOrBefore(previous - Marks.STRIDE);
            } else {
                break;
            }
        }
        return position;
    }

    /** The end of a valid domain after an {@code @}, or -1. */
    private int domainEnd(int at) {
        int end = runEnd(marks.end(at), at + Marks.STRIDE, /* takesAtSigns= */ false);
        boolean hasPeriod = Words.indexOf(text.bytes, marks.end(at), end, '.') < end;
        return hasPeriod && Ascii.isLetter(text.bytes[end - 1]) && text.at(end) != '@' ? end : -1;
    }

    /** The end of the characters of a domain from a position, given the first mark that does not lie before it. */
    private int runEnd(int from, int firstMark, boolean takesAtSigns) {
        int position = from;
        int next = usedAtOrAfter(firstMark);
        while (true) {
            boolean atMark = next < marks.limit() && marks.start(next) == position;
            if (atMark && takesAtSigns && marks.kind(next) == Marks.SPECIAL && text.bytes[position] == '@') {
                position++;
                next = usedAtOrAfter(next + Marks.STRIDE);
                continue;
            } else if (atMark && marks.kind(next) != Marks.ESCAPE) {
                break;
            }
            int character = atMark ? position + 1 : position;
            int following = atMark ? usedAtOrAfter(next + Marks.STRIDE) : next;
            boolean period = text.at(character) == '.'
                    && Ascii.isAlphanumeric(text.at(character + 1))
                    && !(following < marks.limit() && marks.start(following) == character + 1);
            if (!period && !DOMAIN[text.at(character) & 0xFF]) {
                break;
            }

            position = character + 1;
            next = following;
        }
        return position;
    }

    private int endOf(int mark) {
        return mark < 0 ? text.from : marks.end(mark);
    }

    private int usedAtOrBefore(int from) {
        int mark = from;
        while (mark >= 0 && marks.kind(mark) == Marks.UNUSED) {
            mark -= Marks.STRIDE;
        }
        return mark;
    }

    private int usedAtOrAfter(int from) {
        int mark = from;
        while (mark < marks.limit() && marks.kind(mark) == Marks.UNUSED) {
            mark += Marks.STRIDE;
        }
        return mark;
    }
}
