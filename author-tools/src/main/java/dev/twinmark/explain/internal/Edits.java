package dev.twinmark.explain.internal;

import dev.twinmark.explain.Edit;
import dev.twinmark.model.tree.Span;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The edits that advice is made of. They are candidates: only a {@link Trial} shows what one does. */
public record Edits(Source source) {
    private static final Pattern UP_TO_MARKER = Pattern.compile("[ \\t]*+[0-9]*+(?=\\p{Punct})");

    public static Edit insert(int offset, String text) {
        return new Edit(offset, offset, text);
    }

    /** A backslash before the marker that starts at the offset, or after its number. */
    public Optional<Edit> escape(int offset) {
        Matcher start =
                UP_TO_MARKER.matcher(source.text()).region(offset, source.text().length());
        return start.lookingAt() ? Optional.of(insert(start.end(), "\\")) : Optional.empty();
    }

    /** The text around an escape as it would be written, such as {@code 1\. Juli}. */
    public String shown(Edit escape) {
        int start = escape.start();
        while (start > 0 && Character.isDigit(source.text().charAt(start - 1))) {
            start--;
        }
        return Words.code(source.of(new Span(start, escape.start()))
                + escape.replacement()
                + source.of(source.restOfLine(escape.end())));
    }

    /** A blank line above the line of the offset, inside the block quotes whose markers come before the offset. */
    public Edit blankLineBefore(int offset) {
        int line = source.lineOf(offset);
        int start = source.line(line).start();
        Span prefixes = source.trimmed(new Span(start, Math.max(start, Math.min(offset, source.afterPrefixes(line)))));
        return insert(start, source.of(prefixes) + source.endingNear(Math.max(1, line - 1)));
    }

    public Edit withoutLine(int line) {
        Span whole = source.lines(line, line);
        return new Edit(whole.start(), whole.end(), "");
    }
}
