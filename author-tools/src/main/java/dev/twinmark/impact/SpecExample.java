package dev.twinmark.impact;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One example of a specification.
 *
 * @param number its number there, from 1
 * @param section the heading above it
 */
public record SpecExample(int number, String section, String markdown) {
    private static final String FENCE = "`".repeat(32);
    private static final Pattern HEADING = Pattern.compile("#{1,6} +(.*)");

    /** The examples of a text in the format of CommonMark's {@code spec.txt}; none if it is in another. */
    public static List<SpecExample> in(String specification) {
        List<SpecExample> examples = new ArrayList<>();
        List<String> lines = specification.lines().toList();
        String section = "";
        for (int at = 0; at < lines.size(); at++) {
            Matcher heading = HEADING.matcher(lines.get(at));
            if (heading.matches()) {
                section = heading.group(1).strip();
            } else if (lines.get(at).startsWith(FENCE + " example")) {
                List<String> body = lines.subList(at + 1, lines.size()).stream()
                        .takeWhile(line -> !line.equals(FENCE))
                        .toList();
                String markdown = body.stream()
                        .takeWhile(line -> !line.equals("."))
                        .map(line -> line.replace('→', '\t') + "\n")
                        .collect(Collectors.joining());
                examples.add(new SpecExample(examples.size() + 1, section, markdown));
                at += body.size();
            }
        }
        return List.copyOf(examples);
    }
}
