package dev.twinmark.model.engine;

import static java.util.Objects.requireNonNull;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jparsec.Parser;

/** In a traced parse, finds which rules an alternative of a choice has beaten. */
final class Contests {
    private Contests() {}

    /** The alternatives' parsers. Where one that calls a rule wins, it has the later ones that call rules tried too. */
    static List<Parser<Object>> watching(
            Rule rule, List<Expr> alternatives, List<Parser<Object>> parsers, Machine machine) {
        List<Parser<Object>> watching = new ArrayList<>(parsers);
        List<Rival> later = new ArrayList<>();
        for (int at = alternatives.size() - 1; at >= 0; at--) {
            if (alternatives.get(at) instanceof Expr.Call call) {
                Compiled callee = machine.compiled(call.rule());
                if (!later.isEmpty() && !call.rule().endsWith(Rule.PRIME)) {
                    watching.set(at, winner(rule.plainId(), call.rule(), parsers.get(at), List.copyOf(later)));
                }
                if (callee.logged) {
                    later.add(0, new Rival(call.rule(), callee.starts(), parsers.get(at)));
                }
            }
        }
        return watching;
    }

    private record Rival(String id, Starts starts, Parser<Object> parser) {}

    private static Parser<Object> winner(String rule, String id, Parser<Object> parser, List<Rival> rivals) {
        return sequence(Scan.INDEX, parser, (at, made) -> {
            Run run = Run.current();
            Scan.View view = run.frame.scope.view;
            for (Rival rival : rivals) {
                if (!run.frame.scope.silent
                        && at < view.length()
                        && (rival.starts.anywhere() || rival.starts.has(view.charAt(at)))) {
                    requireNonNull(run.tracer).contest(run, rule, id, rival.id, rival.parser, at);
                }
            }
            return made;
        });
    }
}
