package dev.twinmark;

import java.util.Locale;
import java.util.StringJoiner;

/** The names of enum constants in configuration: lower case, with hyphens. */
final class Names {
    private Names() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> E find(String what, String name, E[] constants) {
        StringJoiner valid = new StringJoiner(", ");
        for (E constant : constants) {
            if (of(constant).equals(name)) {
                return constant;
            }
            valid.add(of(constant));
        }
        throw unknown(what, name, valid.toString());
    }

    static IllegalArgumentException unknown(String what, String name, String valid) {
        return new IllegalArgumentException("Unknown " + what + " '" + name + "'; expected one of: " + valid);
    }
}
