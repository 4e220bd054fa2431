package dev.twinmark.model.notation;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Value;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Rules with every combinator and value in every place, awkward characters, and rules that are named like parameters. */
final class RandomRules {
    private static final int[] CHARACTERS =
            "ai0-^]['\"\\ \n\t\0\1/=,)é—\uFEFF😀".codePoints().toArray();

    private final Random random;
    private int count;

    RandomRules(Random random) {
        this.random = random;
    }

    Rule rule() {
        List<String> citations = oneOf(List.of(), List.of("5.2 rule 3", "table"));
        String sentence = "word ".repeat(random.nextInt(40)).strip();
        return new Rule("r" + count++, List.of("c", "n", "x"), expr(4), citations, sentence, random.nextBoolean());
    }

    private Expr expr(int depth) {
        int below = depth - 1;
        return switch (random.nextInt(depth <= 0 ? 5 : 22)) {
            case 0 -> new Expr.Literal(text(), random.nextBoolean());
            case 1 ->
                random.nextInt(5) == 0
                        ? new Expr.Chars(List.of(), true)
                        : new Expr.Chars(several(1, this::range), random.nextBoolean());
            case 2 -> new Expr.InTable("WHITE");
            case 3 -> new Expr.Again(oneOf("c", "x"));
            case 4 -> new Expr.Call(id(), List.of());
            case 5, 6 -> new Expr.Sequence(several(2, () -> expr(below)));
            case 7, 8 -> new Expr.Choice(several(2, () -> expr(below)));
            case 9 -> new Expr.Repeat(expr(below), number(1), oneOf(Optional.empty(), Optional.of(number(1))));
            case 10 -> random.nextBoolean() ? new Expr.Ahead(expr(below)) : new Expr.Not(expr(below));
            case 11 -> new Expr.Back(oneOf(Expr.Step.values()), expr(below));
            case 12 -> new Expr.Bind(oneOf("i", "my-name"), expr(below));
            case 13 -> new Expr.Test(truth(below));
            case 14, 15 -> new Expr.Call(id(), several(1, () -> argument(below)));
            case 16 -> new Expr.Prefixes(random.nextBoolean(), containers(below));
            case 17 -> new Expr.Node("Link", expr(below));
            case 18 -> random.nextBoolean() ? new Expr.Keep(expr(below)) : new Expr.Drop(expr(below));
            case 19 -> new Expr.Emit(oneOf(text(below), number(below)));
            case 20 -> new Expr.Swap(id(), oneOf(Optional.empty(), Optional.of(id())), expr(below));
            default -> new Expr.Pair(expr(below), expr(below), expr(below));
        };
    }

    private Value argument(int depth) {
        return oneOf(expr(depth).value(), number(depth), text(depth), truth(depth), containers(depth));
    }

    private Value containers(int depth) {
        return depth <= 0 || random.nextBoolean()
                ? oneOf(new Value.NoContainers(), new Value.Name("c"))
                : new Value.Inside(containers(depth - 1), expr(depth - 1));
    }

    private Value number(int depth) {
        return switch (random.nextInt(depth <= 0 ? 3 : 6)) {
            case 0, 1 -> new Value.Whole(random.nextInt(4) - 1);
            case 2 -> new Value.Name("n");
            case 3 -> new Value.Length(text(depth - 1));
            case 4 -> new Value.Count(new Value.Name("x"), several(1, () -> "Item"));
            default -> new Value.Operation(operator("+ - %"), number(depth - 1), number(depth - 1));
        };
    }

    private Value text(int depth) {
        return switch (random.nextInt(depth <= 0 ? 2 : 6)) {
            case 0 -> new Value.Text(text());
            case 1 -> new Value.Name("x");
            case 2 -> new Value.Lookup("ENTITIES", text(depth - 1));
            case 3 -> new Value.Lower(text(depth - 1));
            case 4 -> new Value.Kept(new Value.Name("x"));
            default -> new Value.CodePoint(text(depth - 1), 16);
        };
    }

    private Value truth(int depth) {
        return switch (random.nextInt(depth <= 0 ? 4 : 6)) {
            case 0 -> new Value.Operation(operator("== != <= < >= >"), number(depth - 1), number(depth - 1));
            case 1 -> new Value.Member(text(depth - 1), "ENTITIES");
            case 2 -> new Value.Has(new Value.Name("x"), "Link");
            case 3 -> new Value.Defined(text(depth - 1), "Definition");
            case 4 -> new Value.Negation(truth(depth - 1));
            default -> new Value.Operation(operator("and or"), truth(depth - 1), truth(depth - 1));
        };
    }

    private Value.Operator operator(String signs) {
        String sign = oneOf(signs.split(" ", -1));
        return Stream.of(Value.Operator.values())
                .filter(operator -> operator.sign.equals(sign))
                .findFirst()
                .orElseThrow();
    }

    private String id() {
        return oneOf("a", "i", "x", "x.y", "c-d", "n-1", "a''", "base.a", "keeps", "note", "input", "order", "opener");
    }

    private String text() {
        return String.join("", several(0, () -> Character.toString(character())));
    }

    private Expr.Range range() {
        int one = character();
        int other = oneOf(one, character());
        return new Expr.Range(Math.min(one, other), Math.max(one, other));
    }

    private int character() {
        return CHARACTERS[random.nextInt(CHARACTERS.length)];
    }

    private <T> List<T> several(int least, Supplier<T> one) {
        return Stream.generate(one).limit(least + random.nextInt(3)).toList();
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
