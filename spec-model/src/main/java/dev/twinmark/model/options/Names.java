package dev.twinmark.model.options;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;

/** The options' enum constants under the names that users write: {@code IN_ITEM} is {@code in-item}. */
final class Names {
    private Names() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> E find(String what, String name, E[] constants) {
        return Stream.of(constants)
                .filter(constant -> of(constant).equals(name))
                .findFirst()
                .orElseThrow(() ->
                        unknown(what, name, Stream.of(constants).map(Names::of).collect(joining(", "))));
    }

    static IllegalArgumentException unknown(String what, String name, String valid) {
        return new IllegalArgumentException("unknown " + what + " '" + name + "'; valid: " + valid);
    }
}
