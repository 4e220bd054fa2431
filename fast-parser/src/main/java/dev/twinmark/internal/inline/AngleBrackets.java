package dev.twinmark.internal.inline;

import dev.twinmark.Construct;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.HtmlTags;
import dev.twinmark.internal.lexical.Words;

/**
 * What starts with {@code <}: autolinks and raw HTML.
 *
 * <p>Rules: autolink.uri, autolink.email, html.inline, tag.comment, tag.instruction, tag.declaration, tag.cdata.
 */
final class AngleBrackets {
    private static final boolean[] SCHEME = Ascii.alphanumericsAnd("+.-");
    private static final boolean[] LOCAL_PART = Ascii.alphanumericsAnd(".!#$%&'*+/=?^_`{|}~-");
    private static final boolean[] DOMAIN_LABEL = Ascii.alphanumericsAnd("-");
    private static final int MAX_SCHEME = 32;
    private static final int MAX_DOMAIN_LABEL = 63;

    private static final int COMMENT = 0;
    private static final int INSTRUCTION = 1;
    private static final int CDATA = 2;
    private static final int DECLARATION = 3;
    private static final String[] TERMINATORS = {"-->", "?>", "]]>", ">"};

    private final InlineText text;
    private final Marks marks;
    private final boolean makesAutolinks;
    private final boolean makesHtml;

    /** A bit for each terminator that the rest of the text is known to lack, so that it is sought in vain only once. */
    private int missingTerminators;

    AngleBrackets(InlineText text, Marks marks, Options options) {
        this.text = text;
        this.marks = marks;
        this.makesAutolinks = options.isOn(Construct.AUTOLINK);
        this.makesHtml = options.isOn(Construct.HTML_INLINE);
    }

    void clear() {
        missingTerminators = 0;
    }

    int take(int open) {
        int end;
        if (makesAutolinks && (end = uriEnd(open + 1)) >= 0) {
            return marks.add(Marks.ADDRESS, open, end, Addresses.BRACKETED_URI);
        } else if (makesAutolinks && (end = emailEnd(open + 1)) >= 0) {
            return marks.add(Marks.ADDRESS, open, end, Addresses.BRACKETED_EMAIL);
        } else if (makesHtml && (end = htmlEnd(open)) >= 0) {
            return marks.add(Marks.HTML, open, end, 0);
        }
        return marks.add(Marks.SPECIAL, open, open + 1, 0);
    }

    private int uriEnd(int from) {
        byte[] bytes = text.bytes;
        int i = Ascii.skip(bytes, from, SCHEME);
        if (bytes[i] != ':' || !Ascii.isLetter(bytes[from]) || i - from < 2 || i - from > MAX_SCHEME) {
            return -1;
        }
        while (!Ascii.isControlOrSpace(bytes[i]) && bytes[i] != '<' && bytes[i] != '>') {
            i++;
        }
        return text.at(i) == '>' ? i + 1 : -1;
    }

    private int emailEnd(int from) {
        byte[] bytes = text.bytes;
        int i = Ascii.skip(bytes, from, LOCAL_PART);
        if (i == from || bytes[i] != '@') {
            return -1;
        }
        do {
            int label = i + 1;
            i = Ascii.skip(bytes, label, DOMAIN_LABEL);
            if (i == label || i - label > MAX_DOMAIN_LABEL || bytes[label] == '-' || bytes[i - 1] == '-') {
                return -1;
            }
        } while (bytes[i] == '.');
        return text.at(i) == '>' ? i + 1 : -1;
    }

    private int htmlEnd(int open) {
        byte[] bytes = text.bytes;
        if (bytes[open + 1] == '?') {
            return endOf(INSTRUCTION, open + "<?".length());
        } else if (bytes[open + 1] != '!') {
            return HtmlTags.tagEnd(bytes, open, text.to);
        } else if (Ascii.startsWith(bytes, open, "<!--")) {
            // The opening hyphens may be the closing ones too: <!--> and <!---> are comments.
            return endOf(COMMENT, open + "<!".length());
        } else if (Ascii.startsWith(bytes, open, "<![CDATA[")) {
            return endOf(CDATA, open);
        }
        return Ascii.isLetter(bytes[open + 2]) ? endOf(DECLARATION, open) : -1;
    }

    private int endOf(int construct, int from) {
        if ((missingTerminators & (1 << construct)) != 0) {
            return -1;
        }
        int end = Words.endOf(text.bytes, from, text.to, TERMINATORS[construct]);
        missingTerminators |= end < 0 ? 1 << construct : 0;
        return end;
    }
}
