package dev.twinmark.internal.inline;

import dev.twinmark.internal.lexical.Ascii;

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
        for (int mark = at + Marks.STRIDE; mark < marks.limit() && marks.start(mark) < end; mark += Marks.STRIDE) {
            marks.setKind(mark, Marks.UNUSED);
        }
        int scheme = start - MAILTO.length();
        boolean mailto = scheme >= endOf(usedAtOrBefore(before))
                && Ascii.startsWith(text.bytes, scheme, MAILTO)
                && !Ascii.isAlphanumeric(text.at(scheme - 1));
        marks.set(at, Marks.ADDRESS, mailto ? scheme : start, end, mailto ? Addresses.MAILTO : Addresses.EMAIL);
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
        int position = marks.end(at);
        int next = usedAtOrAfter(at + Marks.STRIDE);
        boolean hasPeriod = false;
        while (true) {
            boolean atMark = next < marks.limit() && marks.start(next) == position;
            if (atMark && marks.kind(next) != Marks.ESCAPE) {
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
            hasPeriod |= period;
            position = character + 1;
            next = following;
        }
        return hasPeriod && Ascii.isLetter(text.bytes[position - 1]) && text.at(position) != '@' ? position : -1;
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
