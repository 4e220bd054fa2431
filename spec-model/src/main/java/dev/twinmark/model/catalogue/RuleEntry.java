package dev.twinmark.model.catalogue;

import java.util.List;

/**
 * One rule of the model.
 *
 * @param section its section of the specification, such as {@code 4.3}, or the name of its extension
 * @param statement the rule in words
 * @param file the file that defines it, relative to the source root
 * @param source the Java source of its combinator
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
