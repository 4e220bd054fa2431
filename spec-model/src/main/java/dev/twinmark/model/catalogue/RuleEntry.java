package dev.twinmark.model.catalogue;

import java.util.List;

/**
 * One rule of the model.
 *
 * @param section its section of the specification, such as {@code 4.3}, or the name of its extension
 * @param statement the rule in words
 * @param file the page of the manual that defines it
 * @param source the rule in the notation of the grammar
 * @param matches examples on which it fires
 * @param nearMisses examples on which it narrowly misses
 */
public record RuleEntry(
        String id,
        Layer layer,
        String section,
        String statement,
        String file,
        String source,
        List<Example> matches,
        List<Example> nearMisses) {}
