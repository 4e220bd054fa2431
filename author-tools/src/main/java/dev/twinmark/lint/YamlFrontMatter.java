package dev.twinmark.lint;

import dev.twinmark.explain.internal.Source;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells front matter from a document that starts with a thematic break. */
final class YamlFrontMatter {
    private static final Pattern ENTRY =
            Pattern.compile("[ \\t]*+(?:(?:\"[^\"]*+\"|'[^']*+'|[^:]++):(?:[ \\t]|$)|[\\w-]++:|- |[{\\[])");

    private YamlFrontMatter() {}

    /** Whether the first line is {@code ---}, and the first after it that is neither blank nor a comment could be YAML. */
    static boolean starts(Source source) {
        return source.of(source.trimmed(source.line(1))).equals("---")
                && IntStream.rangeClosed(2, source.lineCount())
                        .mapToObj(line -> source.of(source.line(line)).strip())
                        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                        .findFirst()
                        .filter(line ->
                                line.equals("---") || ENTRY.matcher(line).lookingAt())
                        .isPresent();
    }
}
