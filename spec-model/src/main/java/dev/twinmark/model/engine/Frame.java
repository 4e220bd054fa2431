package dev.twinmark.model.engine;

import dev.twinmark.model.grammar.Expr;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;

/** The values of one call's names, and what has to be put back when the call ends. */
final class Frame {
    /** When the frame's caller learns how far it got. */
    enum Progress {
        ALWAYS,
        IF_MATCHED,
        NEVER
    }

    /** What a rule's result depends on besides its arguments and its place, and the results that are remembered. */
    static final class Scope {
        final Scan.View view;
        final Map<String, Optional<String>> swaps;

        /** Whether the rules report nothing, since the parse only supposes. */
        final boolean silent;

        final Map<Place, Remembered> results = new HashMap<>();

        /** The scopes that differ from this one only in their swaps, so that their results outlast a {@code with}. */
        private @Nullable Map<Map<String, Optional<String>>, Scope> relatives;

        Scope(Scan.View view, Map<String, Optional<String>> swaps, boolean silent) {
            this.view = view;
            this.swaps = swaps;
            this.silent = silent;
        }

        Scope changing(Consumer<Map<String, Optional<String>>> change) {
            Map<String, Optional<String>> changed = new HashMap<>(swaps);
            change.accept(changed);
            if (relatives == null) {
                relatives = new HashMap<>(Map.of(swaps, this));
            }
            Scope relative = relatives.computeIfAbsent(changed, key -> new Scope(view, key, silent));
            relative.relatives = relatives;
            return relative;
        }
    }

    record Place(Compiled rule, int at) {}

    /** A parser that has the same result at once, and how far the rule got. */
    record Remembered(Parser<Object> replay, int reach) {}

    final Scope scope;
    final Object[] slots;
    final Progress progress;

    /** The rule, if this is a call. */
    @Nullable
    Compiled callee;

    @Nullable
    Frame caller;

    int depth;
    int start;
    long stepsBefore;
    int reachBefore;
    boolean narrowBefore;

    Frame(Scope scope, Object[] slots, Progress progress) {
        this.scope = scope;
        this.slots = slots;
        this.progress = progress;
    }

    Frame withSlots(Object[] others) {
        return new Frame(scope, others, Progress.ALWAYS);
    }

    Frame passingOn(Progress when) {
        return new Frame(scope, slots, when);
    }

    Frame swapping(Expr.Swap swap) {
        return new Frame(scope.changing(swaps -> swaps.put(swap.rule(), swap.substitute())), slots, Progress.ALWAYS);
    }

    /** A frame for a question on the side, to which the text ends at the limit. */
    Frame aside(int limit, boolean silent) {
        Scan.View view = new Scan.View(scope.view.run(), scope.view.excerpt(), limit);
        return new Frame(new Scope(view, scope.swaps, silent || scope.silent), slots, Progress.NEVER);
    }
}
