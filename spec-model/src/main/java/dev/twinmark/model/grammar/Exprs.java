package dev.twinmark.model.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Ways through an expression. They reach the expressions that are arguments, too. */
public final class Exprs {
    private Exprs() {}

    /** The expression and all those inside it, each after its own parts. */
    public static Stream<Expr> walk(Expr expr) {
        List<Expr> all = new ArrayList<>();
        rewritten(expr, part -> {
            all.add(part);
            return part;
        });
        return all.stream();
    }

    /** The expression with the change made to each part, and then to the whole. */
    public static Expr rewritten(Expr expr, UnaryOperator<Expr> change) {
        return change.apply(withParts(expr, part -> rewritten(part, change)));
    }

    /** The expression with the change made to the expressions directly inside it. */
    public static Expr withParts(Expr expr, UnaryOperator<Expr> change) {
        if (expr instanceof Expr.Sequence sequence) {
            return new Expr.Sequence(sequence.parts().stream().map(change).toList());
        } else if (expr instanceof Expr.Choice choice) {
            return new Expr.Choice(choice.alternatives().stream().map(change).toList());
        } else if (expr instanceof Expr.Repeat repeat) {
            return new Expr.Repeat(change.apply(repeat.body()), repeat.min(), repeat.max());
        } else if (expr instanceof Expr.Ahead ahead) {
            return new Expr.Ahead(change.apply(ahead.body()));
        } else if (expr instanceof Expr.Not not) {
            return new Expr.Not(change.apply(not.body()));
        } else if (expr instanceof Expr.Back back) {
            return new Expr.Back(back.step(), change.apply(back.body()));
        } else if (expr instanceof Expr.Bind bind) {
            return new Expr.Bind(bind.name(), change.apply(bind.body()));
        } else if (expr instanceof Expr.Node node) {
            return new Expr.Node(node.kind(), change.apply(node.body()));
        } else if (expr instanceof Expr.Keep keep) {
            return new Expr.Keep(change.apply(keep.body()));
        } else if (expr instanceof Expr.Drop drop) {
            return new Expr.Drop(change.apply(drop.body()));
        } else if (expr instanceof Expr.Swap swap) {
            return new Expr.Swap(swap.rule(), swap.substitute(), change.apply(swap.body()));
        } else if (expr instanceof Expr.Pair pair) {
            return new Expr.Pair(change.apply(pair.body()), change.apply(pair.fits()), change.apply(pair.span()));
        } else if (expr instanceof Expr.Prefixes prefixes) {
            return new Expr.Prefixes(prefixes.all(), inValue(prefixes.containers(), change));
        } else if (expr instanceof Expr.Call call && !call.arguments().isEmpty()) {
            return new Expr.Call(
                    call.rule(),
                    call.arguments().stream()
                            .map(argument -> inValue(argument, change))
                            .toList());
        }
        return expr;
    }

    private static Value inValue(Value value, UnaryOperator<Expr> change) {
        if (value instanceof Value.Quoted quoted) {
            return change.apply(quoted.body()).value();
        }
        return value instanceof Value.Inside inside
                ? new Value.Inside(inValue(inside.containers(), change), change.apply(inside.prefix()))
                : value;
    }
}
