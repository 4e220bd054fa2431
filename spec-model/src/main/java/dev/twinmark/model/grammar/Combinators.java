package dev.twinmark.model.grammar;

import dev.twinmark.model.grammar.Chapter.Ref;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes expressions; {@link Expr} says what each means. Where several parts are given, they are a sequence. */
public final class Combinators {
    private Combinators() {}

    public static final Expr ANY = new Expr.Chars(List.of(), true);
    public static final Expr NOTHING = literal("");

    public static Expr literal(String text) {
        return new Expr.Literal(text, false);
    }

    public static Expr anyCase(String text) {
        return new Expr.Literal(text, true);
    }

    /** One of the characters. A hyphen between two others makes a range. */
    public static Expr among(String characters) {
        return new Expr.Chars(ranges(characters), false);
    }

    public static Expr except(String characters) {
        return new Expr.Chars(ranges(characters), true);
    }

    private static List<Expr.Range> ranges(String characters) {
        int[] points = characters.codePoints().toArray();
        List<Expr.Range> ranges = new ArrayList<>();
        int at = 0;
        while (at < points.length) {
            int last = at + 2 < points.length && points[at + 1] == '-' ? at + 2 : at;
            ranges.add(new Expr.Range(points[at], points[last]));
            at = last + 1;
        }
        return List.copyOf(ranges);
    }

    public static Expr among(Table.Characters table) {
        return new Expr.InTable(table.name());
    }

    public static Expr sequence(Part... parts) {
        return parts.length == 1 ? parts[0].expr() : new Expr.Sequence(exprs(parts));
    }

    public static Expr firstOf(Part... alternatives) {
        return alternatives.length == 1 ? alternatives[0].expr() : new Expr.Choice(exprs(alternatives));
    }

    private static List<Expr> exprs(Part[] parts) {
        return List.of(parts).stream().map(Part::expr).toList();
    }

    public static Expr optional(Part... parts) {
        return between(0, 1, parts);
    }

    public static Expr many(Part... parts) {
        return atLeast(0, parts);
    }

    public static Expr oneOrMore(Part... parts) {
        return atLeast(1, parts);
    }

    public static Expr atLeast(int min, Part... parts) {
        return new Expr.Repeat(sequence(parts), new Value.Whole(min), Optional.empty());
    }

    public static Expr between(int min, int max, Part... parts) {
        return between(min, new Value.Whole(max), parts);
    }

    public static Expr between(int min, Value max, Part... parts) {
        return new Expr.Repeat(sequence(parts), new Value.Whole(min), Optional.of(max));
    }

    public static Expr exactly(int count, Part... parts) {
        return between(count, count, parts);
    }

    public static Expr exactly(Value count, Part... parts) {
        return new Expr.Repeat(sequence(parts), count, Optional.of(count));
    }

    public static Expr ahead(Part... parts) {
        return new Expr.Ahead(sequence(parts));
    }

    public static Expr not(Part... parts) {
        return new Expr.Not(sequence(parts));
    }

    public static Expr behind(Part... parts) {
        return new Expr.Back(Expr.Step.CHARACTER, sequence(parts));
    }

    public static Expr above(Part... parts) {
        return new Expr.Back(Expr.Step.LINE, sequence(parts));
    }

    public static Expr bind(Value.Name name, Part... parts) {
        return new Expr.Bind(name.name(), sequence(parts));
    }

    public static Expr test(Value condition) {
        return new Expr.Test(condition);
    }

    public static Expr all(Value containers) {
        return new Expr.Prefixes(true, containers);
    }

    public static Expr some(Value containers) {
        return new Expr.Prefixes(false, containers);
    }

    public static Expr node(String kind, Part... parts) {
        return new Expr.Node(kind, sequence(parts));
    }

    public static Expr keep(Part... parts) {
        return new Expr.Keep(sequence(parts));
    }

    public static Expr drop(Part... parts) {
        return new Expr.Drop(sequence(parts));
    }

    public static Expr emit(Value text) {
        return new Expr.Emit(text);
    }

    public static Expr emit(String text) {
        return emit(new Value.Text(text));
    }

    public static Expr with(Ref rule, Ref substitute, Part... parts) {
        return new Expr.Swap(rule.id(), Optional.of(substitute.id()), sequence(parts));
    }

    public static Expr without(Ref rule, Part... parts) {
        return new Expr.Swap(rule.id(), Optional.empty(), sequence(parts));
    }

    public static Expr pair(Part body, Part fits, Part span) {
        return new Expr.Pair(body.expr(), fits.expr(), span.expr());
    }
}
