package dev.twinmark.explain.internal;

import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Front matter, in YAML or TOML. A site generator takes it off before any Markdown is read, whatever the extensions. */
public final class Metadata {
    private static final Pattern YAML_ENTRY =
            Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^:]++):(?:[ \\t]|$)|[\\w-]++:|- |[{\\[]");
    private static final Pattern YAML_END = Pattern.compile("---|\\.\\.\\.");
    private static final Pattern TOML_END = Pattern.compile("\\+\\+\\+");

    private Metadata() {}

    /** The document with blank lines in place of its front matter, so that every offset and line number stays. */
    public static String blanked(String markdown) {
        int start = markdown.startsWith("\uFEFF") ? 1 : 0;
        if (!markdown.startsWith("---", start) && !markdown.startsWith("+++", start)) {
            return markdown;
        }
        Source source = new Source(markdown);
        OptionalInt last = lastLine(source);
        if (last.isEmpty()) {
            return markdown;
        }
        int end = source.line(last.getAsInt()).end();
        StringBuilder blanked = new StringBuilder(markdown);
        for (int at = start; at < end; at++) {
            if (markdown.charAt(at) != '\n' && markdown.charAt(at) != '\r') {
                blanked.setCharAt(at, ' ');
            }
        }
        return blanked.toString();
    }

    private static OptionalInt lastLine(Source source) {
        return switch (written(source, 1)) {
            case "+++" -> firstLike(TOML_END, source);
            case "---" -> couldBeYaml(source) ? firstLike(YAML_END, source) : OptionalInt.empty();
            default -> OptionalInt.empty();
        };
    }

    /** A document may also start with a thematic break. The first line that is neither blank nor a comment tells. */
    private static boolean couldBeYaml(Source source) {
        return laterLines(source)
                .mapToObj(line -> written(source, line).strip())
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .filter(line -> line.equals("---") || YAML_ENTRY.matcher(line).lookingAt())
                .isPresent();
    }

    private static OptionalInt firstLike(Pattern marker, Source source) {
        return laterLines(source)
                .filter(line -> marker.matcher(written(source, line)).matches())
                .findFirst();
    }

    private static IntStream laterLines(Source source) {
        return IntStream.rangeClosed(2, source.lineCount());
    }

    private static String written(Source source, int line) {
        return source.of(source.trimmed(source.line(line)));
    }
}
