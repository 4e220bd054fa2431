package dev.twinmark.equivalence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Everything that changes how a document is parsed, in terms that belong to neither parser.
 *
 * @param readings values by the name of their switch; a switch that is absent has its default
 * @param syntax what is switched on beyond CommonMark
 */
public record Dialect(Map<String, String> readings, Set<Syntax> syntax) {
    /** CommonMark 0.31.2 and nothing else. */
    public static final Dialect COMMONMARK = new Dialect(Map.of(), Set.of());

    public Dialect {
        readings = Collections.unmodifiableMap(new TreeMap<>(readings));
        syntax = Collections.unmodifiableSet(syntax.isEmpty() ? EnumSet.noneOf(Syntax.class) : EnumSet.copyOf(syntax));
    }

    /** Reads what {@link #toString()} writes, such as {@code setext-lines=last table smart}. */
    public static Dialect parse(String words) {
        return of(words.isBlank() ? List.of() : List.of(words.strip().split("[\\s,]+", -1)));
    }

    /** The dialect with these readings, as {@code NAME=VALUE}, and these extensions, by name. */
    public static Dialect of(Collection<String> words) {
        Map<String, String> readings = new TreeMap<>();
        Set<Syntax> syntax = EnumSet.noneOf(Syntax.class);
        for (String word : words) {
            int equals = word.indexOf('=');
            if (equals >= 0) {
                readings.put(word.substring(0, equals), word.substring(equals + 1));
            } else {
                syntax.add(Syntax.named(word));
            }
        }
        return new Dialect(readings, syntax);
    }

    /** The readings as {@code NAME=VALUE}, then the extensions. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        readings.forEach((name, value) -> words.add(name + "=" + value));
        syntax.forEach(extension -> words.add(extension.id()));
        return words;
    }

    /** This dialect with one of its {@link #words()} back at the default. */
    public Dialect without(String word) {
        List<String> rest = words();
        rest.remove(word);
        return of(rest);
    }

    @Override
    public String toString() {
        return String.join(" ", words());
    }
}
