package dev.twinmark.model.engine;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Recall;
import dev.twinmark.model.grammar.Rule;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/** One rule of a {@link Machine}, and what has been worked out about it so far. */
final class Link {
    /** By body, the ways in which a rule has been compiled. */
    private static final Recall<Expr, List<Compiled>> COMPILED = new Recall<>();

    private static final int WAYS_KEPT = 16;

    final Machine machine;
    final Rule rule;
    final boolean logged;
    final boolean watched;
    final boolean hasLookalike;
    private volatile @Nullable Compiled compiled;
    private volatile @Nullable Starts starts;

    /** Whether it is being worked on, under the machine's lock, so that a rule that needs itself is noticed. */
    private boolean compiling;

    private boolean starting;

    /**
     * A rule's body as a pattern.
     *
     * @param slots how many names it has
     * @param lexical whether it has no name, calls no rule and makes no item
     * @param needs all that the compiler asked of the link, so that any other which answers alike can use this too
     */
    record Compiled(Pattern pattern, int slots, boolean lexical, List<Predicate<Link>> needs) {}

    Link(Machine machine, Rule rule, boolean watched) {
        this.machine = machine;
        this.rule = rule;
        this.watched = watched;
        this.logged = machine.tracing && !rule.helper();
        this.hasLookalike =
                logged && machine.grammar.rule(rule.id() + Machine.LOOKALIKE).isPresent();
    }

    Compiled compiled() {
        Compiled known = compiled;
        return known != null ? known : compile();
    }

    private Compiled compile() {
        synchronized (machine) {
            compiling = true;
            try {
                List<Compiled> ways = COMPILED.of(rule.body(), body -> new CopyOnWriteArrayList<>());
                Compiled way = firstThatFits(ways);
                if (way == null) {
                    way = Compiler.compile(this);
                    if (ways.size() < WAYS_KEPT) {
                        ways.add(way);
                    }
                }
                compiled = way;
                return way;
            } finally {
                compiling = false;
            }
        }
    }

    private @Nullable Compiled firstThatFits(List<Compiled> ways) {
        for (Compiled way : ways) {
            int met = 0;
            while (met < way.needs.size() && way.needs.get(met).test(this)) {
                met++;
            }
            if (met == way.needs.size()) {
                return way;
            }
        }
        return null;
    }

    /** The pattern that can stand for a call, if there is one. It is asked for only while another rule is compiled. */
    @Nullable
    Pattern inPlace() {
        boolean plain = rule.helper() && !watched && rule.parameters().isEmpty() && !machine.grammar.maySwap(rule.id());
        return plain && !compiling && compiled().lexical ? compiled().pattern : null;
    }

    /** The characters at which a call can get anywhere. */
    Starts starts() {
        Starts known = starts;
        return known != null ? known : findStarts();
    }

    private Starts findStarts() {
        synchronized (machine) {
            if (starting) {
                return Starts.UNKNOWN;
            }
            starting = true;
            try {
                Starts own = machine.grammar.maySwap(rule.id()) ? Starts.UNKNOWN : Starts.of(rule.body(), machine);
                Starts all = hasLookalike
                        ? own.or(machine.link(rule.id() + Machine.LOOKALIKE).starts())
                        : own;
                starts = all;
                return all;
            } finally {
                starting = false;
            }
        }
    }
}
