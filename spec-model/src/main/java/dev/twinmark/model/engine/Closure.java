package dev.twinmark.model.engine;

import java.util.ArrayList;
import java.util.List;
import org.jparsec.pattern.Pattern;

/** An expression as a value. Its names keep the values that they had where it was written. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Closure(Pattern pattern, Object[] slots) {
    int match(Scope scope, int at) {
        Run run = scope.run;
        Object[] outer = run.slots;
        run.descend(scope, at);
        run.slots = slots.clone();
        int length = scope.match(pattern, at);
        run.slots = outer;
        run.ascend();
        return length;
    }

    /** A list of containers, as their prefixes. */
    record Containers(List<Closure> prefixes) {
        static final Containers NONE = new Containers(List.of());

        Containers plus(Closure prefix) {
            Limits.nesting(prefixes.size() + 1);
            List<Closure> more = new ArrayList<>(prefixes);
            more.add(prefix);
            return new Containers(more);
        }

        /** Matches all the prefixes, or as many as are there. */
        int match(boolean all, Scope scope, int start) {
            scope.run.spend(1);
            int at = start;
            for (int i = 0; i < prefixes.size(); i++) {
                int length = prefixes.get(i).match(scope, at);
                if (length == Pattern.MISMATCH) {
                    return all ? length : at - start;
                }
                at += length;
            }
            return at - start;
        }
    }
}
