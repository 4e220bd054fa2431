package dev.twinmark.lint;

import dev.twinmark.explain.internal.Columns;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.model.tree.Span;
import java.util.regex.Pattern;

/** What text looks like to a reader, which is all the evidence there is of what its author meant. */
record Looks(Source source) {
    private static final Pattern FULL_STOP = Pattern.compile("(?<!\\.)[.。．][\"'”’)）*_]*+$");
    private static final Pattern OTHER_STOP = Pattern.compile("[!?:;,！？：；，][\"'”’)）*_]*+$");
    private static final int SLACK = 2;
    private static final int USUAL_BREAK = 3;

    int width(Span span) {
        return Columns.width(source.of(span));
    }

    boolean endsSentence(Span text) {
        return FULL_STOP.matcher(source.of(text)).find();
    }

    boolean endsClause(Span text) {
        return endsSentence(text) || OTHER_STOP.matcher(source.of(text)).find();
    }

    boolean isDashes(Span underline) {
        return source.text().charAt(underline.start()) == '-';
    }

    /** Whether the run is just the three dashes that people write for a thematic break. */
    boolean isUsualBreak(Span underline) {
        return isDashes(underline) && width(underline) == USUAL_BREAK;
    }

    /** Whether the underline was drawn to the length of the text, in columns or in characters. */
    boolean fits(Span underline, Span text) {
        int length = width(underline);
        int characters = source.text().codePointCount(text.start(), text.end());
        return !isUsualBreak(underline)
                && (Math.abs(length - width(text)) <= SLACK || Math.abs(length - characters) <= SLACK);
    }
}
