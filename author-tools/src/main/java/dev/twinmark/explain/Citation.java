package dev.twinmark.explain;

/**
 * A rule of the model.
 *
 * @param id as {@code twinmark rules} takes it
 * @param section its section of the specification, such as {@code 4.3}, or the name of its extension
 * @param statement the rule in words
 */
public record Citation(String id, String section, String statement) {}
