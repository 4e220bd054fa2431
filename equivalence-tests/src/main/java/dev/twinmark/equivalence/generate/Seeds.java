package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.examples.Example;
import dev.twinmark.equivalence.examples.Examples;
import java.util.List;

/** The texts that mutations start from. They are all the project's own, so a seed means the same on any machine. */
final class Seeds {
    static final List<String> ALL =
            Examples.all().stream().map(Example::markdown).distinct().toList();

    private Seeds() {}
}
