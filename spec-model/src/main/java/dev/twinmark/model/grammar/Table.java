package dev.twinmark.model.grammar;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Data that is too long to write in a rule. Its name is in capitals. */
public sealed interface Table {
    String name();

    /** What it holds, in words. */
    String sentence();

    /** A set of code points. */
    record Characters(String name, String sentence, IntPredicate members) implements Table {}

    /** A set of texts, each with a text that it stands for. Only an export needs all the keys. */
    record Words(String name, String sentence, Supplier<List<String>> keys, Function<String, Optional<String>> meaning)
            implements Table {}
}
