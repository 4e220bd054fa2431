package dev.twinmark.model.dialect;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The difference between two grammars. */
public final class Changes {
    private Changes() {}

    /** One overlay that makes the first grammar read as the second does. */
    public static Overlay between(Grammar from, Grammar to, String title) {
        Map<String, String> setAside = new HashMap<>();
        for (Rule rule : to.rules()) {
            if (from.rule(rule.id()).isEmpty() && has(from, rule.plainId(), rule)) {
                setAside.put(rule.id(), Overlay.BASE + rule.plainId());
            }
        }
        List<Rule> rules = to.rules().stream()
                .filter(rule -> !setAside.containsKey(rule.id()) && !has(from, rule.id(), rule))
                .map(rule -> rule.withBody(Exprs.rewritten(
                        rule.body(),
                        part -> part instanceof Expr.Call call
                                ? new Expr.Call(setAside.getOrDefault(call.rule(), call.rule()), call.arguments())
                                : part)))
                .toList();
        return new Overlay(
                title,
                rules,
                to.tables().stream()
                        .filter(table -> from.table(table.name()).isEmpty())
                        .toList(),
                to.functions().stream()
                        .filter(step -> !from.functions().contains(step))
                        .toList());
    }

    static boolean has(Grammar grammar, String id, Rule like) {
        return grammar.rule(id)
                .filter(rule -> rule.parameters().equals(like.parameters())
                        && rule.body().equals(like.body()))
                .isPresent();
    }
}
