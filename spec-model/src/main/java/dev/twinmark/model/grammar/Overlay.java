package dev.twinmark.model.grammar;

import java.util.List;
import java.util.Locale;

/**
 * Rules to lay over a grammar. One with a known id replaces that rule, and the others are new. In all of them, a call of
 * {@code base.ID} is a call of the rule that had this id before.
 *
 * @param functions the steps that the overlay needs and that no combinator can say
 */
public record Overlay(String title, List<Rule> rules, List<Table> tables, List<TreeFunction> functions) {
    public static final String BASE = "base.";

    public static Overlay of(String title, List<Rule> rules) {
        return new Overlay(title, rules, List.of(), List.of());
    }

    /** The title as the name of a file, such as {@code setext-lines-last}. */
    public String name() {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }
}
