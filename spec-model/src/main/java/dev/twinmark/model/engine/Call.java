package dev.twinmark.model.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/** A call of a rule. It finds the rule in the machine that is running, so it serves any grammar that has one. */
final class Call extends Pattern {
    private final String id;
    private final List<Function<Run, Object>> arguments;

    /** The rule that was found last. Threads may race for this, since each checks what it reads. */
    private @Nullable Link last;

    Call(String id, List<Function<Run, Object>> arguments) {
        this.id = id;
        this.arguments = arguments;
    }

    @SuppressWarnings("ReferenceEquality")
    Link callee(Run run) {
        Link link = last;
        if (link == null || link.machine != run.machine) {
            link = run.machine.link(id);
            last = link;
        }
        return link;
    }

    @Override
    public int match(CharSequence input, int at, int end) {
        Scope scope = (Scope) input;
        Link callee = callee(scope.run);
        if (!callee.starts().allow(scope, at)) {
            return MISMATCH;
        }
        Optional<String> substitute = scope.swaps.isEmpty() ? null : scope.swaps.get(id);
        if (substitute == null) {
            return scope.run.call(callee, arguments, scope, at);
        }
        scope.run.spend(1);
        return substitute.isEmpty()
                ? MISMATCH
                : scope.run.call(
                        scope.run.machine.link(substitute.get()),
                        arguments,
                        scope.swapping(swaps -> swaps.remove(id)),
                        at);
    }
}
