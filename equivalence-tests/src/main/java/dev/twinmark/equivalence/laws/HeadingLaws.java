package dev.twinmark.equivalence.laws;

import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Parser;
import java.util.List;
import java.util.regex.Pattern;

/** The two ways to write a heading agree. */
final class HeadingLaws {
    private HeadingLaws() {}

    private static final Pattern UNINDENTED_TEXT = Pattern.compile(" {0,3}[^ \t].*", Pattern.DOTALL);
    private static final Pattern OPENS_TITLE = Pattern.compile(" *\\[.+]:.+[ \t][\"'(]", Pattern.DOTALL);

    /** Where a heading is put: what comes before it, and the prefix of its lines. */
    private record Place(String before, String prefix) {}

    private static final List<Place> PLACES = List.of(
            new Place("", ""),
            new Place("a\n\n", ""),
            new Place("", "  > "),
            new Place("1.  a\n\n", "    "),
            new Place("1.  a\n\n", "      > "));

    static final List<Law> ALL = List.of(
            Law.generated(
                    "heading.underlined-text",
                    "An underlined line of text is the same heading as its form with `#`.",
                    List.of("4.2 ATX heading", "4.3 setext heading", "4.3 setext heading underline"),
                    PLACES.size() * 2,
                    (parser, markdown, variant) -> isText(parser, firstLine(markdown))
                            ? sameHeading(parser, markdown, variant, 1)
                            : Trial.EXEMPT),
            Law.generated(
                    "heading.underlined-any",
                    "Under `setext-precedence=any`, every underlined line is the same heading as its form with `#`.",
                    List.of(),
                    PLACES.size() * 2,
                    (parser, markdown, variant) ->
                            "any".equals(parser.dialect().readings().get("setext-precedence"))
                                            && UNINDENTED_TEXT
                                                    .matcher(firstLine(markdown))
                                                    .matches()
                                    ? sameHeading(parser, markdown, variant, 2)
                                    : Trial.EXEMPT));

    private static boolean isText(Parser parser, String line) {
        return Lines.kinds(parser.tree("\n" + line).children()).equals(List.of("Paragraph"))
                && !Lines.startsOrEndsAnExtension(parser, line)
                && !(parser.dialect().readings().containsKey("definition-title")
                        && OPENS_TITLE.matcher(line).lookingAt());
    }

    /** The form with {@code #} is closed, so that a line that itself ends in {@code #} is no exception. */
    private static Trial sameHeading(Parser parser, String markdown, int variant, int shortestUnderline) {
        Place place = PLACES.get(variant / 2);
        boolean firstLevel = variant % 2 == 0;
        String line = firstLine(markdown);
        int length = Math.max(
                shortestUnderline, Integer.parseInt(parser.dialect().readings().getOrDefault("underline-min", "1")));
        String start = place.before() + place.prefix();
        String rest = "\n\n" + markdown.substring(markdown.indexOf(line) + line.length());
        String underlined = start + line + "\n" + place.prefix() + (firstLevel ? "=" : "-").repeat(length) + rest;
        String hashed = start + (firstLevel ? "# " : "## ") + line + " #" + rest;
        return Lines.canBeContained(parser.tree(underlined).children())
                ? Trial.sameText(
                        underlined, hashed, parser.html(hashed, Output.UNSAFE), parser.html(underlined, Output.UNSAFE))
                : Trial.EXEMPT;
    }

    private static String firstLine(String markdown) {
        return Lines.ENDING.split(Lines.of(markdown).first(), 2)[0];
    }
}
