package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.blame.Trait;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a document is made of, and how much of each, in no order. */
record Ingredients(Map<String, Integer> counts) {
    private static final Map<String, String> FAMILIES =
            Map.of("ListItem", "BlockQuote", "Definition", "Link", "Image", "Link", "Strong", "Emphasis");

    /** Its punctuation, its kinds of unusual character, and whether it has words. */
    static Ingredients characters(String markdown) {
        Ingredients punctuation = of(markdown.chars()
                .filter(c -> c > ' ' && c <= '~' && !Character.isLetterOrDigit(c))
                .mapToObj(Character::toString));
        Trait.in(markdown).forEach(trait -> punctuation.counts.put(trait.name(), 1));
        if (markdown.chars().anyMatch(c -> c <= '~' && Character.isLetter(c))) {
            punctuation.counts.put("a", 1);
        }
        return punctuation;
    }

    /** The same, with the characters that can do each other's job counted as one. */
    static Ingredients roles(String markdown) {
        return characters(
                markdown.replaceAll("\\d+[.)]|[+*_=>]", "-").replace('~', '`').replace('\'', '"'));
    }

    /** The nodes of its tree, apart from paragraphs and text. */
    static Ingredients constructs(Block.Document document) {
        return of(document.walk()
                .filter(Ingredients::isConstruct)
                .map(node -> node.getClass().getSimpleName()));
    }

    /** The kinds of its constructs, with those that shrinking exchanges for each other counted as one. */
    static Set<String> families(Block.Document document) {
        return constructs(document).counts.keySet().stream()
                .map(kind -> FAMILIES.getOrDefault(kind, kind))
                .collect(Collectors.toSet());
    }

    private static boolean isConstruct(Node node) {
        return !(node instanceof Block.Document
                || node instanceof Block.ListBlock
                || node instanceof Block.Paragraph
                || node instanceof Inline.Text
                || node instanceof Inline.SoftBreak);
    }

    private static Ingredients of(Stream<String> names) {
        Map<String, Integer> counts = new HashMap<>();
        names.forEach(name -> counts.merge(name, 1, Integer::sum));
        return new Ingredients(counts);
    }

    /** Whether the two share at least half of what either has. */
    boolean resemble(Ingredients other) {
        int shared = counts.entrySet().stream()
                .mapToInt(entry -> Math.min(entry.getValue(), other.counts.getOrDefault(entry.getKey(), 0)))
                .sum();
        return 2 * shared >= Math.max(total(), other.total());
    }

    private int total() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    boolean isEmpty() {
        return counts.isEmpty();
    }

    boolean areAmong(Ingredients other) {
        return counts.entrySet().stream()
                .allMatch(entry -> entry.getValue() <= other.counts.getOrDefault(entry.getKey(), 0));
    }
}
