package dev.twinmark.model.engine;

import java.util.ArrayList;
import java.util.List;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/** A list of containers, as the parsers of their prefixes. */
final class Containers {
    static final Containers NONE = new Containers(List.of());

    private final List<Parser<Object>> prefixes;
    private final Parser<Object> all;
    private @Nullable Parser<Object> some;

    private Containers(List<Parser<Object>> prefixes) {
        this.prefixes = prefixes;
        this.all = Compiler.nothing(Parsers.sequence(prefixes));
    }

    Containers plus(Parser<Object> prefix) {
        Limits.nesting(prefixes.size() + 1);
        List<Parser<Object>> more = new ArrayList<>(prefixes);
        more.add(prefix);
        return new Containers(more);
    }

    /** The parser of all the prefixes, or of as many as are there. */
    Parser<Object> prefixes(boolean needsAll) {
        if (needsAll || prefixes.isEmpty()) {
            return all;
        } else if (some == null) {
            Parser<Object> rest = NONE.all;
            for (int at = prefixes.size() - 1; at >= 0; at--) {
                rest = Parsers.or(prefixes.get(at).next(rest), NONE.all);
            }
            some = rest;
        }
        return some;
    }
}
