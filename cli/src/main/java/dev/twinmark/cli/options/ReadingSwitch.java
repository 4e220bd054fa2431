package dev.twinmark.cli.options;

import java.util.List;

/**
 * One of the switches of {@code --reading}, as it is offered to users. The parsers decide what is valid.
 *
 * @param values the default first. For {@code underline-min}, which takes any positive number, the useful ones.
 */
public record ReadingSwitch(String name, String question, List<String> values) {
    public static final List<ReadingSwitch> ALL = List.of(
            new ReadingSwitch(
                    "setext-lines",
                    "Which lines does an underline make a heading?",
                    List.of("paragraph", "single", "last")),
            new ReadingSwitch(
                    "setext-precedence",
                    "Which lines does an underline win over?",
                    List.of("blocks", "in-item", "numbered", "any")),
            new ReadingSwitch("underline-min", "How short may an underline be?", List.of("1", "2", "3", "4")),
            new ReadingSwitch("break-interrupts", "May a thematic break interrupt a paragraph?", List.of("yes", "no")),
            new ReadingSwitch(
                    "definition-title",
                    "Which lines may a definition's title span?",
                    List.of("paragraph", "absorb", "absorb-blank")),
            new ReadingSwitch(
                    "title-backslash",
                    "What becomes of a backslash that ends a line of a title?",
                    List.of("literal", "dropped")));

    /** Each value as {@code NAME=VALUE}. */
    public List<String> settings() {
        return values.stream().map(value -> name + "=" + value).toList();
    }
}
