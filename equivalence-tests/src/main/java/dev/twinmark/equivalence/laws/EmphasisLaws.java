package dev.twinmark.equivalence.laws;

import dev.twinmark.equivalence.compare.Parser;
import dev.twinmark.equivalence.compare.Shape;
import dev.twinmark.equivalence.laws.EmphasisRelation.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Holds a parser to {@link EmphasisRelation}, on every short string. */
final class EmphasisLaws {
    private EmphasisLaws() {}

    private static final List<String> CHARACTERS = List.of("*", "a", " ", "_", ".");

    /** Without {@code _} and punctuation, strings that are two longer are fewer. */
    private static final List<String> STARS = CHARACTERS.subList(0, 3);

    /** Each has a star that is no delimiter. To its neighbours, each is just punctuation. */
    private static final List<String> GROUPS = List.of("`*`", "[*](u)", "![*](u)", "<a b='*'>", "\\*");

    private static final List<String> STARS_AND_GROUPS =
            Stream.concat(STARS.stream(), GROUPS.stream()).toList();
    private static final Pattern GROUP =
            Pattern.compile(GROUPS.stream().map(Pattern::quote).collect(Collectors.joining("|")));
    private static final Pattern KNOWN = Pattern.compile("[*_a .]+");

    static final List<Law> ALL = List.of(
            Law.enumerated(
                    "emphasis.rules",
                    "Emphasis is the one parse that rules 1 to 12 allow and rules 13 to 16 prefer.",
                    Stream.concat(
                                    Stream.of(
                                            "6.2 delimiter run",
                                            "6.2 left-flanking delimiter run",
                                            "6.2 right-flanking delimiter run"),
                                    IntStream.rangeClosed(1, 16).mapToObj(number -> "6.2 rule " + number))
                            .toList(),
                    (dialect, effort) -> Stream.concat(
                            strings(CHARACTERS, 1, effort.longestEnumerated()),
                            strings(STARS, effort.longestEnumerated() + 1, effort.longestEnumerated() + 2)),
                    (parser, markdown, variant) -> agrees(parser, markdown)),
            Law.enumerated(
                    "emphasis.grouping",
                    "A star in a code span, link, image or tag, or after a backslash, pairs with none outside.",
                    List.of("6.2 rule 17", "6.2 delimiter run"),
                    (dialect, effort) -> strings(STARS_AND_GROUPS, 1, effort.longestEnumerated() - 2),
                    (parser, markdown, variant) -> agrees(parser, markdown)));

    /** Every sequence of the pieces with a length in the range, the shorter ones first. */
    private static Stream<String> strings(List<String> pieces, int shortest, int longest) {
        return IntStream.rangeClosed(shortest, longest)
                .boxed()
                .flatMap(length -> LongStream.range(0, (long) Math.pow(pieces.size(), length))
                        .mapToObj(number -> {
                            StringBuilder text = new StringBuilder();
                            long rest = number;
                            for (int left = length; left > 0; left--, rest /= pieces.size()) {
                                text.append(pieces.get((int) (rest % pieces.size())));
                            }
                            return text.toString();
                        }));
    }

    private static Trial agrees(Parser parser, String markdown) {
        String plain = GROUP.matcher(markdown)
                .replaceAll(group -> ".".repeat(group.group().length()));
        if (!KNOWN.matcher(plain).matches() || !plain.equals(plain.strip())) {
            return Trial.EXEMPT;
        }
        Shape document = parser.tree(markdown);
        if (!Lines.kinds(document.children()).equals(List.of("Paragraph"))) {
            return Trial.EXEMPT;
        }
        List<Span> actual = document.walk()
                .filter(node -> node.kind().equals("Emphasis") || node.kind().equals("Strong"))
                .map(node -> new Span(node.start(), node.end(), node.kind().equals("Strong") ? 2 : 1))
                .toList();
        List<List<Span>> expected = EmphasisRelation.parsesOf(plain);
        return expected.equals(List.of(actual))
                ? Trial.HOLDS
                : Trial.sameText(
                        markdown,
                        markdown,
                        expected.stream().map(parse -> tagged(markdown, parse)).collect(Collectors.joining(" or ")),
                        tagged(markdown, actual));
    }

    /** The source, with tags in place of the delimiters that are used. */
    private static String tagged(String markdown, List<Span> parse) {
        List<String> pieces =
                new ArrayList<>(markdown.chars().mapToObj(Character::toString).toList());
        for (Span span : parse) {
            String name = span.width() == 2 ? "strong" : "em";
            pieces.set(span.start() + span.width() - 1, "");
            pieces.set(span.end() - span.width(), "");
            pieces.set(span.start(), "<" + name + ">");
            pieces.set(span.end() - 1, "</" + name + ">");
        }
        return String.join("", pieces);
    }
}
