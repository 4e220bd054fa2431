package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.examples.Example;
import dev.twinmark.equivalence.examples.Examples;
import dev.twinmark.model.catalogue.Catalogue;
import java.util.List;
import java.util.stream.Stream;

/** The texts that mutations start from. They are all the project's own, so a seed means the same on any machine. */
final class Seeds {
    static final List<String> ALL = Stream.concat(
                    Examples.all().stream()
                            .filter(example -> !example.topic().equals(Examples.WITNESSES))
                            .map(Example::markdown),
                    ofRules())
            .distinct()
            .toList();

    private Seeds() {}

    private static Stream<String> ofRules() {
        return Catalogue.rules().stream()
                .flatMap(rule -> Stream.concat(rule.matches().stream(), rule.nearMisses().stream()))
                .map(example -> example.markdown());
    }
}
