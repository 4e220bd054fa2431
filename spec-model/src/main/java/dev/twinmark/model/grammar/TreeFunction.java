package dev.twinmark.model.grammar;

import java.util.List;

/**
 * A step that is taken on the nodes after parsing, and is stated in words.
 *
 * @param rules the rules that it runs, which no other rule need call
 */
public record TreeFunction(String name, String sentence, List<String> rules) {}
