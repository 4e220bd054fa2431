package dev.twinmark.internal.plaintext;

import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Escapes;
import dev.twinmark.internal.walk.Spellings;
import java.util.Locale;
import java.util.Set;

/** The words that a browser would show for raw HTML. It reads tags loosely, and is no sanitiser. */
final class HtmlWords {
    private static final Set<String> BLOCKS = Set.of(("address article aside blockquote br caption center dd details"
                    + " dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr legend li"
                    + " main menu nav ol option p pre section summary table tbody textarea tfoot thead tr ul")
            .split(" "));
    private static final Set<String> HIDDEN = Set.of("script", "style", "template", "title");

    private final String html;
    private final StringBuilder out = new StringBuilder();
    /** What is owed before the next word: nothing, a space, a tab or LF. */
    private String separator = "";

    private boolean preformatted;

    private HtmlWords(String html) {
        this.html = html;
    }

    /** The text of an HTML block: a line for each block-level element, and a tab between cells. */
    static String of(String html) {
        HtmlWords words = new HtmlWords(html);
        int from = 0;
        for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', Math.max(from, at + 1))) {
            if (at + 1 < html.length()
                    && (Ascii.isLetter(html.charAt(at + 1)) || "/!?".indexOf(html.charAt(at + 1)) >= 0)) {
                words.text(from, at);
                from = words.markup(at);
            }
        }
        words.text(from, html.length());
        return Strings.stripTrailing(words.out.toString());
    }

    /** What a tag within a paragraph puts between the words on its two sides: nothing, a space, a tab or LF. */
    static String separator(String tag) {
        String name = name(tag, 0);
        return name.equals("br") ? " " : separatorOf(name);
    }

    private static String separatorOf(String name) {
        return BLOCKS.contains(name) ? "\n" : name.equals("td") || name.equals("th") ? "\t" : "";
    }

    private static String name(String html, int open) {
        int from = html.startsWith("/", open + 1) ? open + 2 : Math.min(html.length(), open + 1);
        int to = from;
        while (to < html.length() && (Ascii.isAlphanumeric(html.charAt(to)) || html.charAt(to) == '-')) {
            to++;
        }
        return html.substring(from, to).toLowerCase(Locale.ROOT);
    }

    /** Reads a tag, comment or declaration, and returns the offset after it. */
    private int markup(int open) {
        if (html.startsWith("<!--", open)) {
            return after("-->", open + 2);
        } else if (html.startsWith("<![CDATA[", open)) {
            return after("]]>", open);
        } else if (html.startsWith("<?", open)) {
            return after("?>", open + 1);
        }
        String name = name(html, open);
        boolean opens = html.charAt(open + 1) != '/';
        int end = tagEnd(open);
        if (opens && HIDDEN.contains(name)) {
            String closer = "</" + name;
            while (end < html.length() && !Strings.hasWordAt(html, end, closer)) {
                end++;
            }
        }
        preformatted = (name.equals("pre") || name.equals("textarea")) ? opens : preformatted;
        owe(separatorOf(name));
        return end;
    }

    private int after(String terminator, int from) {
        int found = html.indexOf(terminator, from);
        return found < 0 ? html.length() : found + terminator.length();
    }

    private int tagEnd(int open) {
        boolean valueDue = false;
        int at = open;
        while (at < html.length() && html.charAt(at) != '>') {
            char c = html.charAt(at);
            at = valueDue && (c == '"' || c == '\'') ? after(String.valueOf(c), at + 1) : at + 1;
            valueDue = c == '=' || (valueDue && Ascii.isSpaceOrLineEnd(c));
        }
        return Math.min(html.length(), at + 1);
    }

    private void text(int from, int to) {
        String text = Spellings.decoded(html.substring(from, to), Escapes.Backslash.LITERAL);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean startsLine = out.length() == 0 || separator.equals("\n");
            if (Ascii.isSpaceOrLineEnd(c) && (!preformatted || (c == '\n' && startsLine))) {
                owe(" ");
            } else {
                out.append(out.length() == 0 ? "" : separator).append(c);
                separator = "";
            }
        }
    }

    private void owe(String next) {
        if (!next.isEmpty() && !separator.equals("\n") && !(next.equals(" ") && separator.equals("\t"))) {
            separator = next;
        }
    }
}
