package dev.twinmark.model.kit;

import static dev.twinmark.model.kit.Characters.IN_LINE;
import static dev.twinmark.model.kit.Characters.SPACE_TAB_OR_LINE_ENDING;

import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Characters taken from the source, each of which remembers the range of the source that it stands for. */
public final class Excerpt implements CharSequence {
    private final String characters;
    /** One longer than the characters, so that an empty excerpt has a place too. */
    private final int[] starts;

    private final int[] ends;
    private final int from;
    private final int to;

    private Excerpt(String characters, int[] starts, int[] ends, int from, int to) {
        this.characters = characters;
        this.starts = starts;
        this.ends = ends;
        this.from = from;
        this.to = to;
    }

    /** The source itself. */
    public static Excerpt of(String source) {
        int[] starts = new int[source.length() + 1];
        int[] ends = new int[source.length()];
        Arrays.setAll(starts, at -> at);
        Arrays.setAll(ends, at -> at + 1);
        return new Excerpt(source, starts, ends, 0, source.length());
    }

    /** The parts one after another. There must be at least one. */
    public static Excerpt join(List<Excerpt> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int length = 0;
        for (Excerpt part : parts) {
            length += part.length();
        }
        Run.current().spend(length);
        StringBuilder characters = new StringBuilder(length);
        int[] starts = new int[length + 1];
        int[] ends = new int[length];
        for (Excerpt part : parts) {
            System.arraycopy(part.starts, part.from, starts, characters.length(), part.length());
            System.arraycopy(part.ends, part.from, ends, characters.length(), part.length());
            characters.append(part.characters, part.from, part.to);
        }
        starts[length] = parts.get(parts.size() - 1).span().end();
        return new Excerpt(characters.toString(), starts, ends, 0, length);
    }

    public Span span() {
        return new Span(starts[from], isEmpty() ? starts[from] : ends[to - 1]);
    }

    int offsetOf(int index) {
        return starts[from + index];
    }

    /** Other characters that stand for the same source. */
    public Excerpt replacedBy(String replacement) {
        return standingFor(span(), replacement);
    }

    /** The characters, each of them standing for all of the span. */
    public static Excerpt standingFor(Span span, String characters) {
        int[] starts = new int[characters.length() + 1];
        int[] ends = new int[characters.length()];
        Arrays.fill(starts, span.start());
        Arrays.fill(ends, span.end());
        return new Excerpt(characters, starts, ends, 0, characters.length());
    }

    public boolean endsWith(char character) {
        return !isEmpty() && charAt(length() - 1) == character;
    }

    public Excerpt first(int count) {
        return subSequence(0, count);
    }

    public Excerpt last(int count) {
        return subSequence(length() - count, length());
    }

    public Excerpt withoutFirst(int count) {
        return subSequence(count, length());
    }

    public Excerpt withoutLast(int count) {
        return subSequence(0, length() - count);
    }

    public Excerpt withoutLeading(CharClass unwanted) {
        int start = 0;
        while (start < length() && unwanted.has(charAt(start))) {
            start++;
        }
        return withoutFirst(start);
    }

    public Excerpt withoutTrailing(CharClass unwanted) {
        int end = length();
        while (end > 0 && unwanted.has(charAt(end - 1))) {
            end--;
        }
        return first(end);
    }

    /** Without spaces, tabs and line endings at either end. */
    public Excerpt trimmed() {
        return withoutLeading(SPACE_TAB_OR_LINE_ENDING).withoutTrailing(SPACE_TAB_OR_LINE_ENDING);
    }

    public Excerpt without(char unwanted) {
        List<Excerpt> kept = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < length(); at++) {
            if (charAt(at) == unwanted) {
                kept.add(subSequence(start, at));
                start = at + 1;
            }
        }
        kept.add(withoutFirst(start));
        return join(kept);
    }

    /** The first line, with its line ending. */
    public Excerpt firstLine() {
        return first(Math.min(length(), length() - withoutLeading(IN_LINE).length() + 1));
    }

    /** The last line, of an excerpt that ends in a line ending. */
    public Excerpt lastLine() {
        return withoutFirst(withoutLast(1).withoutTrailing(IN_LINE).length());
    }

    public Excerpt withoutLastLine() {
        return withoutLast(lastLine().length());
    }

    public boolean isOneLine() {
        return firstLine().length() == length();
    }

    public int codePointCount() {
        return characters.codePointCount(from, to);
    }

    @Override
    public int length() {
        return to - from;
    }

    @Override
    public char charAt(int index) {
        return characters.charAt(from + index);
    }

    @Override
    public Excerpt subSequence(int start, int end) {
        return new Excerpt(characters, starts, ends, from + start, from + end);
    }

    @Override
    public String toString() {
        return characters.substring(from, to);
    }
}
