package dev.twinmark.model.notation;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** What is wrong with written rules, and where. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Object> places;

    Fault(String message, Object... places) {
        super(message);
        this.places = List.of(places);
    }

    static Fault at(int offset, String message) {
        return new Fault(message, offset);
    }

    /** The best place first. Each is an offset in the text, or else a rule, an expression or a value. */
    public List<Object> places() {
        return places;
    }

    static String unknown(String what, String name, Collection<String> known) {
        return "unknown " + what + " `" + name + "`" + nearest(name, known);
    }

    /** A question that offers the nearest name. One that holds the whole word is as near as a slip of two letters. */
    @SuppressWarnings("deprecation") // Its successor is in a library that nothing else needs.
    public static String nearest(String name, Collection<String> known) {
        Comparator<String> byDistance = Comparator.comparingInt(other -> {
            int distance = other.equalsIgnoreCase(name) ? 0 : StringUtils.getLevenshteinDistance(name, other);
            return other.contains(name) ? Math.min(distance, 2) : distance;
        });
        return known.stream()
                .min(byDistance
                        .thenComparing(other -> !other.startsWith(name))
                        .thenComparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .map(other -> ". Did you mean `" + other + "`?")
                .orElse("");
    }
}
