package dev.twinmark.cli.grammar;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Expressions and values as JSON objects, each with an {@code op}. The names are a stored format: they never change. */
final class ExprJson {
    private ExprJson() {}

    static Map<String, Object> of(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return op("literal", "text", literal.text(), "anyCase", literal.anyCase());
        } else if (expr instanceof Expr.Chars chars) {
            List<List<Integer>> ranges = chars.ranges().stream()
                    .map(range -> List.of(range.first(), range.last()))
                    .toList();
            return op("class", "ranges", ranges, "negated", chars.negated());
        } else if (expr instanceof Expr.InTable in) {
            return op("table", "table", in.table());
        } else if (expr instanceof Expr.Sequence sequence) {
            return op("sequence", "parts", each(sequence.parts()));
        } else if (expr instanceof Expr.Choice choice) {
            return op("choice", "alternatives", each(choice.alternatives()));
        } else if (expr instanceof Expr.Repeat repeat) {
            Map<String, Object> object = op("repeat", "body", of(repeat.body()), "min", of(repeat.min()));
            repeat.max().ifPresent(max -> object.put("max", of(max)));
            return object;
        } else if (expr instanceof Expr.Ahead ahead) {
            return op("ahead", "body", of(ahead.body()));
        } else if (expr instanceof Expr.Not not) {
            return op("not", "body", of(not.body()));
        } else if (expr instanceof Expr.Back back) {
            return op(back.step() == Expr.Step.LINE ? "above" : "behind", "body", of(back.body()));
        } else if (expr instanceof Expr.Bind bind) {
            return op("bind", "name", bind.name(), "body", of(bind.body()));
        } else if (expr instanceof Expr.Again again) {
            return op("again", "name", again.name());
        } else if (expr instanceof Expr.Test test) {
            return op("test", "condition", of(test.condition()));
        } else if (expr instanceof Expr.Call call) {
            List<?> arguments = call.arguments().stream().map(ExprJson::of).toList();
            return op("call", "rule", call.rule(), "arguments", arguments);
        } else if (expr instanceof Expr.Prefixes prefixes) {
            return op(prefixes.all() ? "all" : "some", "containers", of(prefixes.containers()));
        } else if (expr instanceof Expr.Node node) {
            return op("node", "kind", node.kind(), "body", of(node.body()));
        } else if (expr instanceof Expr.Keep keep) {
            return op("keep", "body", of(keep.body()));
        } else if (expr instanceof Expr.Drop drop) {
            return op("drop", "body", of(drop.body()));
        } else if (expr instanceof Expr.Emit emit) {
            return op("emit", "text", of(emit.text()));
        } else if (expr instanceof Expr.Swap swap) {
            return swap.substitute()
                    .map(other -> op("with", "rule", swap.rule(), "substitute", other, "body", of(swap.body())))
                    .orElseGet(() -> op("without", "rule", swap.rule(), "body", of(swap.body())));
        }
        Expr.Pair pair = (Expr.Pair) expr;
        return op("pair", "body", of(pair.body()), "fits", of(pair.fits()), "span", of(pair.span()));
    }

    private static List<?> each(List<Expr> exprs) {
        return exprs.stream().map(ExprJson::of).toList();
    }

    private static Map<String, Object> of(Value value) {
        if (value instanceof Value.Whole whole) {
            return op("number", "number", whole.number());
        } else if (value instanceof Value.Text text) {
            return op("text", "text", text.text());
        } else if (value instanceof Value.Name name) {
            return op("name", "name", name.name());
        } else if (value instanceof Value.Quoted quoted) {
            return op("expression", "body", of(quoted.body()));
        } else if (value instanceof Value.NoContainers) {
            return op("[]");
        } else if (value instanceof Value.Inside inside) {
            return op("inside", "containers", of(inside.containers()), "prefix", of(inside.prefix()));
        } else if (value instanceof Value.Length length) {
            return op("length", "text", of(length.text()));
        } else if (value instanceof Value.Negation negation) {
            return op("negation", "truth", of(negation.truth()));
        } else if (value instanceof Value.Operation operation) {
            return op(operation.operator().sign, "left", of(operation.left()), "right", of(operation.right()));
        } else if (value instanceof Value.Member member) {
            return op("in", "table", member.table(), "key", of(member.key()));
        } else if (value instanceof Value.Lookup lookup) {
            return op("lookup", "table", lookup.table(), "key", of(lookup.key()));
        } else if (value instanceof Value.Lower lower) {
            return op("lower", "text", of(lower.text()));
        } else if (value instanceof Value.Kept kept) {
            return op("kept", "match", of(kept.match()));
        } else if (value instanceof Value.CodePoint point) {
            return op("character", "digits", of(point.digits()), "radix", point.radix());
        } else if (value instanceof Value.Has has) {
            return op("has", "match", of(has.match()), "kind", has.kind());
        } else if (value instanceof Value.Count count) {
            return op("count", "match", of(count.match()), "kinds", count.kinds());
        }
        Value.Defined defined = (Value.Defined) value;
        return op("defined", "label", of(defined.label()), "kind", defined.kind());
    }

    private static Map<String, Object> op(String name, Object... members) {
        Map<String, Object> object = object("op", name);
        object.putAll(object(members));
        return object;
    }

    /** An object from names and values in turn, which keeps their order. */
    static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int at = 0; at < members.length; at += 2) {
            object.put((String) members[at], members[at + 1]);
        }
        return object;
    }
}
