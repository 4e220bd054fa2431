package dev.twinmark.explain.internal;

import dev.twinmark.explain.Location;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A document's text, by offset and by line. Lines count from 1. */
public final class Source {
    private final String text;
    private final LineMap map;
    private final List<Span> lines = new ArrayList<>();

    public Source(String text) {
        this.text = text;
        this.map = new LineMap(text);
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        for (int at = start; at < text.length(); at++) {
            if (text.charAt(at) == '\n' || text.charAt(at) == '\r') {
                lines.add(new Span(start, at));
                at += text.startsWith("\r\n", at) ? 1 : 0;
                start = at + 1;
            }
        }
        if (start < text.length()) {
            lines.add(new Span(start, text.length()));
        }
    }

    public String text() {
        return text;
    }

    public String of(Span span) {
        return span.of(text);
    }

    public int lineCount() {
        return lines.size();
    }

    public int lineOf(int offset) {
        return map.line(offset);
    }

    /** The line without its ending. Past the last line, that is the empty span at the end. */
    public Span line(int number) {
        return number <= lines.size() ? lines.get(number - 1) : new Span(text.length(), text.length());
    }

    /** The whole lines from the first to the last, with the ending of the last. */
    public Span lines(int first, int last) {
        return new Span(line(first).start(), line(last + 1).start());
    }

    /** The line ending that a new line next to this one should have. */
    public String endingNear(int number) {
        String own = of(new Span(line(number).end(), line(number + 1).start()));
        if (own.isEmpty()) {
            return number > 1 ? endingNear(number - 1) : "\n";
        }
        return own;
    }

    /** Whether the line holds nothing but the prefixes of containers. */
    public boolean isBlank(int number) {
        return afterPrefixes(number) == line(number).end();
    }

    /** The offset of the line's first character that is no space, tab or {@code >}. */
    public int afterPrefixes(int number) {
        Span line = line(number);
        int at = line.start();
        while (at < line.end() && " \t>".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    /** The span without the spaces and tabs at its end. */
    public Span trimmed(Span span) {
        int end = span.end();
        while (end > span.start() && " \t".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return new Span(span.start(), end);
    }

    /** From the offset to the end of its line, trimmed. */
    public Span restOfLine(int offset) {
        return trimmed(new Span(offset, Math.max(offset, line(lineOf(offset)).end())));
    }

    /** The lines of a block, each without the prefixes before it and the spacing after it. */
    public List<Span> linesOf(Node block) {
        int first = lineOf(block.span().start());
        return IntStream.rangeClosed(first, lineOf(block.span().end()))
                .mapToObj(line -> restOfLine(line == first ? block.span().start() : afterPrefixes(line)))
                .toList();
    }

    /** The matches inside the span. Its ends are the ends of the text for the pattern. */
    public Stream<MatchResult> find(Pattern pattern, Span within) {
        return pattern.matcher(text).region(within.start(), within.end()).results();
    }

    /** The match at the start of the span. */
    public Optional<MatchResult> lookingAt(Pattern pattern, Span within) {
        Matcher matcher = pattern.matcher(text).region(within.start(), within.end());
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    public static Span spanOf(MatchResult match) {
        return new Span(match.start(), match.end());
    }

    /** The offset after the characters at the span's start that pass the test. */
    public int skip(Span span, IntPredicate test) {
        int at = span.start();
        while (at < span.end() && test.test(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at;
    }

    /** The offset before the characters at the span's end that pass the test. */
    public int skipBack(Span span, IntPredicate test) {
        int at = span.end();
        while (at > span.start() && test.test(text.codePointBefore(at))) {
            at = text.offsetByCodePoints(at, -1);
        }
        return at;
    }

    /** The character before the offset. The document's start counts as a line ending. */
    public int before(int offset) {
        return offset <= line(1).start() ? '\n' : text.codePointBefore(offset);
    }

    /** The character at the offset. The document's end counts as a line ending. */
    public int at(int offset) {
        return offset >= text.length() ? '\n' : text.codePointAt(offset);
    }

    public Location locate(Span span) {
        return new Location(
                span.start(),
                span.end(),
                map.line(span.start()),
                map.column(span.start()),
                map.line(span.end()),
                map.column(span.end()));
    }

    /** The offset as {@code LINE:COLUMN}. */
    public String position(int offset) {
        return map.line(offset) + ":" + map.column(offset);
    }
}
