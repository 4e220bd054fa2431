package dev.twinmark.model.engine;

import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.GrammarException;
import dev.twinmark.model.grammar.Rule;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A grammar that can be run. Each rule is compiled when it is first called. Thread-safe. */
public final class Machine {
    /** A rule with this after its id describes what resembles the rule with that id, and so is its near miss. */
    public static final String LOOKALIKE = "?";

    final Grammar grammar;
    final boolean tracing;
    private final Set<String> watched;
    private final Map<String, Link> rules = new ConcurrentHashMap<>(128);

    private Machine(Grammar grammar, boolean tracing, Set<String> watched) {
        this.grammar = grammar;
        this.tracing = tracing;
        this.watched = watched;
    }

    public static Machine of(Grammar grammar) {
        return new Machine(grammar, false, Set.of());
    }

    /** A machine whose rules report to a {@link Log}, and these of them to an {@link Observer} too. */
    public static Machine tracing(Grammar grammar, Set<String> watched) {
        return new Machine(grammar, true, watched);
    }

    public Grammar grammar() {
        return grammar;
    }

    Link link(String id) {
        Link known = rules.get(id);
        return known != null ? known : rules.computeIfAbsent(id, this::linked);
    }

    private Link linked(String id) {
        Rule rule = grammar.rule(id).orElseThrow(() -> new GrammarException(id, "there is no rule " + id));
        return new Link(this, rule, watched.contains(id));
    }
}
