package dev.twinmark.lint;

import dev.twinmark.explain.Location;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.tree.Block.HtmlBlock;
import dev.twinmark.model.tree.Inline.HtmlInline;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The comments with which a document switches codes off, such as {@code <!-- twinmark-disable-next-line year-list -->}. */
final class Switches {
    private static final Pattern COMMENT =
            Pattern.compile("<!--\\s*+twinmark-((?:disable|enable)[\\w-]*?)(?:\\s([^<>]*?))?-->");
    private static final Pattern REASON = Pattern.compile("(?s)(?:^|\\s)--\\s.*");
    private static final Pattern NAME = Pattern.compile("[^\\s,]++");

    /** A comment that is addressed to lint and cannot be followed. */
    record Mistake(Span comment, String message) {}

    private final Source source;
    private final Map<Code, BitSet> linesOff = new EnumMap<>(Code.class);
    private final Map<Code, Integer> offSince = new EnumMap<>(Code.class);
    private final List<Mistake> mistakes = new ArrayList<>();

    /** Only real comments count, so an example in a code block switches nothing. */
    Switches(Parse parse) {
        this.source = parse.source();
        parse.document()
                .walk()
                .filter(node -> node instanceof HtmlBlock || node instanceof HtmlInline)
                .flatMap(html -> source.find(COMMENT, html.span()))
                .forEach(this::follow);
        offSince.forEach((code, line) -> switchOff(code, line, source.lineCount()));
    }

    private void follow(MatchResult comment) {
        int first = source.lineOf(comment.start());
        int last = source.lineOf(comment.end());
        List<Code> codes = codes(comment);
        switch (comment.group(1)) {
            case "disable-line" -> codes.forEach(code -> switchOff(code, first, last));
            case "disable-next-line" -> codes.forEach(code -> switchOff(code, last + 1, nextLineOfText(last)));
            case "disable-file" -> codes.forEach(code -> switchOff(code, 1, source.lineCount()));
            case "disable" -> codes.forEach(code -> offSince.putIfAbsent(code, first));
            case "enable" ->
                codes.forEach(code ->
                        Optional.ofNullable(offSince.remove(code)).ifPresent(since -> switchOff(code, since, first)));
            default ->
                mistakes.add(new Mistake(
                        Source.spanOf(comment),
                        "after twinmark- comes disable-line, disable-next-line, disable-file, disable or enable"));
        }
    }

    private List<Code> codes(MatchResult comment) {
        String list =
                REASON.matcher(Objects.requireNonNullElse(comment.group(2), "")).replaceFirst("");
        List<String> names =
                NAME.matcher(list).results().map(MatchResult::group).toList();
        List<String> known = Stream.of(Code.values()).map(Code::id).toList();
        names.stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> mistakes.add(new Mistake(
                        Source.spanOf(comment),
                        "there is no code " + Words.quoted(name)
                                + Nearest.to(name, known)
                                        .map(near -> "; the nearest is " + near)
                                        .orElse(""))));
        return Stream.of(Code.values())
                .filter(code -> names.isEmpty() ? code != Code.BAD_COMMENT : names.contains(code.id()))
                .toList();
    }

    private int nextLineOfText(int after) {
        int line = after + 1;
        while (line < source.lineCount() && source.isBlank(line)) {
            line++;
        }
        return line;
    }

    private void switchOff(Code code, int firstLine, int lastLine) {
        linesOff.computeIfAbsent(code, none -> new BitSet()).set(firstLine, lastLine + 1);
    }

    /** Any line of the place counts, since no comment can stand between a text and its underline. */
    boolean isOff(Code code, Location place) {
        BitSet lines = linesOff.get(code);
        return lines != null && !lines.get(place.line(), place.endLine() + 1).isEmpty();
    }

    List<Mistake> mistakes() {
        return mistakes;
    }
}
