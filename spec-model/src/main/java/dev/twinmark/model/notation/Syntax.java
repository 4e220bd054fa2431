package dev.twinmark.model.notation;

import static dev.twinmark.model.notation.Tokens.CAPITALIZED;
import static dev.twinmark.model.notation.Tokens.GAP;
import static dev.twinmark.model.notation.Tokens.expected;
import static dev.twinmark.model.notation.Tokens.scan;
import static dev.twinmark.model.notation.Tokens.word;
import static org.jparsec.Parsers.INDEX;
import static org.jparsec.Parsers.constant;
import static org.jparsec.Parsers.or;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.grammar.Combinators;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Part;
import dev.twinmark.model.grammar.Value;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jparsec.OperatorTable;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.error.ParserException;

/** Reads the bodies of rules, as {@link Boxes} writes them. It notes where each expression and value starts. */
final class Syntax {
    static final List<String> RESERVED = List.of(
            "keep drop emit all some behind above with without pair lower kept character has count defined not and or in"
                    .split(" "));

    /** Whatever walks an expression may recurse, because these bound its depth. */
    private static final int MOST_DEPTH = 50;

    private static final int MOST_OPERATORS = 200;

    private static final Value ZERO = new Value.Whole(0);
    private static final Value ONE = new Value.Whole(1);

    private final IdentityHashMap<Object, Integer> offsets;
    private final Parser<Expr> body;

    // The rule that is being read. A word is a name, and no call, once it is a parameter or has been bound.
    private final Set<String> names = new HashSet<>();
    private int start;
    private int depth;
    private int operators;

    Syntax(IdentityHashMap<Object, Integer> offsets) {
        this.offsets = offsets;
        Parser<?> end = GAP.next(Parsers.EOF).atomic();
        this.body = expression().followedBy(or(end, expected("an expression, `/` or the next rule")));
    }

    Expr body(String text, int from, int to, List<String> parameters) {
        names.clear();
        names.addAll(parameters);
        start = from;
        operators = 0;
        try {
            return body.parse(text.substring(from, to));
        } catch (ParserException e) {
            throw e.getCause() instanceof Fault fault
                    ? Fault.at(from + (Integer) fault.places().get(0), String.valueOf(fault.getMessage()))
                    : Fault.at(from, "syntax error in this rule");
        }
    }

    private Parser<Expr> expression() {
        Parser.Reference<Expr> any = Parser.newReference();
        Parser.Reference<Expr> part = Parser.newReference();
        Parser<Expr> operand = needed(nested(part.lazy()), "an expression");
        Parser<Expr> parts = needed(part.lazy().many1().map(all -> one(all, Combinators::sequence)), "an expression");
        Parser<Value> value = needed(value(word("\\$?" + Tokens.NAME), true), "a value");
        Parser<Expr> primary = located(primary(nested(any.lazy()), nested(parts), value));
        Parser<String> binding = word(Tokens.NAME).followedBy(word(":")).atomic();
        part.set(located(or(
                word("&").next(operand).map(Expr.Ahead::new),
                word("!").next(operand).map(Expr.Not::new),
                sequence(binding, operand, (name, named) -> {
                    names.add(name);
                    return new Expr.Bind(name, named);
                }),
                sequence(primary, bounds().optional(UnaryOperator.identity()), (once, repeat) -> repeat.apply(once)))));
        any.set(located(parts.sepBy1(word("[/|]")).map(all -> one(all, Combinators::firstOf))));
        return word("[/|]?").next(any.lazy());
    }

    private static Expr one(List<Expr> parts, Function<Part[], Expr> combinator) {
        return combinator.apply(parts.toArray(Part[]::new));
    }

    /** Bounds touch what they repeat, unless they are plain numbers, which no test can be. */
    private Parser<UnaryOperator<Expr>> bounds() {
        Parser<Value> bound = value(word("\\$?" + Tokens.NAME), false).next(value -> {
            boolean truth = value instanceof Value.Operation operation
                    ? Boxes.level(operation.operator()) < Boxes.SUM
                    : value instanceof Value.Negation
                            || value instanceof Value.Member
                            || value instanceof Value.Has
                            || value instanceof Value.Defined;
            return truth ? Parsers.never() : constant(value);
        });
        Parser<UnaryOperator<Expr>> range = or(
                sequence(bound.optional(ZERO), word(","), bound.asOptional(), (min, comma, max) -> repeat(min, max)),
                bound.map(count -> repeat(count, Optional.of(count))));
        return or(
                word("\\?").retn(repeat(ZERO, Optional.of(ONE))),
                word("\\*").retn(repeat(ZERO, Optional.empty())),
                scan("\\+").retn(repeat(ONE, Optional.empty())),
                range.between(scan("\\{|\\s++\\{(?=[\\d, ]++})"), word("}")).atomic());
    }

    private static UnaryOperator<Expr> repeat(Value min, Optional<Value> max) {
        return once -> new Expr.Repeat(once, min, max);
    }

    private Parser<Expr> primary(Parser<Expr> any, Parser<Expr> parts, Parser<Value> value) {
        Parser<Value> argument = located(argument(any, parts));
        Parser<String> id = needed(word(Tokens.ID), "the id of a rule").followedBy(sign(","));
        Parser<Expr> paired = any.followedBy(sign(",")).map(pieces -> {
            names.addAll(List.of(Expr.Pair.OPENER, Expr.Pair.CLOSER));
            return pieces;
        });
        Parser<List<Value>> arguments =
                or(word("\\)").retn(List.of()), argument.sepBy1(word(",")).followedBy(sign(")")));
        return or(List.<Parser<? extends Expr>>of(
                sequence(Tokens.TEXT, scan("i(?![\\w:]|[.-]\\w)").succeeds(), Expr.Literal::new),
                Tokens.CHARACTERS,
                word("\\.").map(dot -> new Expr.Chars(List.of(), true)),
                word("\\$").next(needed(scan(Tokens.NAME), "a name")).map(Expr.Again::new),
                any.between(word("\\("), sign(")")),
                value.between(word("\\{"), sign("}")).map(Expr.Test::new),
                sequence(CAPITALIZED, any.between(word("<"), sign(">")), Expr.Node::new),
                CAPITALIZED.map(Expr.InTable::new),
                form("keep", any.map(Expr.Keep::new)),
                form("drop", any.map(Expr.Drop::new)),
                form("emit", value.map(Expr.Emit::new)),
                form("all", argument.map(containers -> new Expr.Prefixes(true, containers))),
                form("some", argument.map(containers -> new Expr.Prefixes(false, containers))),
                form("behind", any.map(inner -> new Expr.Back(Expr.Step.CHARACTER, inner))),
                form("above", any.map(inner -> new Expr.Back(Expr.Step.LINE, inner))),
                form("with", sequence(id, id.map(Optional::of), any, Expr.Swap::new)),
                form("without", sequence(id, constant(Optional.<String>empty()), any, Expr.Swap::new)),
                form("pair", sequence(paired, any.followedBy(sign(",")), any, Expr.Pair::new)),
                sequence(word(Tokens.ID), scan("\\(").next(arguments).map(List::copyOf), Expr.Call::new),
                word(Tokens.ID)
                        .map(word -> names.contains(word) ? new Expr.Again(word) : new Expr.Call(word, List.of()))));
    }

    /** In {@code x + y}, {@code y} is a container's prefix unless it can be a number. */
    private Parser<Value> argument(Parser<Expr> any, Parser<Expr> parts) {
        Parser<String> known = word(Tokens.NAME + "(?![('\\w]|\\.\\w)")
                .next(name -> names.contains(name) ? constant(name) : Parsers.<String>never());
        Parser<Value> plain = value(known, false).followedBy(word("(?=[,)])")).atomic();
        Parser<Value> outer =
                located(or(word("\\[]").map(none -> new Value.NoContainers()), known.map(Value.Name::new)));
        Parser<?> plus = counted(or(scan("\\+(?![\\s,)])"), scan("\\s++\\+")));
        Parser<?> number = word("(?![\"'])").next(plain);
        Parser<Value> inside = sequence(
                outer.followedBy(plus).followedBy(number.not()), parts.sepBy1(plus), (containers, prefixes) -> {
                    Value all = containers;
                    for (Expr prefix : prefixes) {
                        all = new Value.Inside(all, prefix);
                    }
                    return all;
                });
        return or(inside, plain, any.map(Expr::value));
    }

    /** A committed parser ends the reading where it goes wrong. Another only fails, so that something else is tried. */
    private Parser<Value> value(Parser<String> name, boolean committed) {
        Parser.Reference<Value> whole = Parser.newReference();
        Parser.Reference<Value> term = Parser.newReference();
        Parser<Value> any = nested(whole.lazy());
        Parser<String> kind = word(",").next(or(CAPITALIZED, Tokens.TEXT));
        Parser<Value> simple = or(List.<Parser<? extends Value>>of(
                Tokens.NUMBER.map(Value.Whole::new),
                Tokens.TEXT.map(Value.Text::new),
                word("\\[]").map(none -> new Value.NoContainers()),
                word("#").next(nested(term.lazy())).map(Value.Length::new),
                any.between(word("\\("), committed ? sign(")") : word("\\)")),
                sequence(CAPITALIZED, any.between(scan("\\["), word("]")), Value.Lookup::new),
                function("lower", "x", any.map(Value.Lower::new)),
                function("kept", "x", any.map(Value.Kept::new)),
                function("character", "x, 16", sequence(any, word(",").next(Tokens.NUMBER), Value.CodePoint::new)),
                function("has", "x, Kind", sequence(any, kind, Value.Has::new)),
                function("count", "x, Kind", sequence(any, kind.many1().map(List::copyOf), Value.Count::new)),
                function("defined", "x, Kind", sequence(any, kind.optional("Definition"), Value.Defined::new)),
                name.map(word -> new Value.Name(word.replace("$", "")))));
        term.set(located(committed ? needed(simple, "a value") : simple));

        // The table's numbers are Boxes' levels.
        OperatorTable<Value> table = new OperatorTable<Value>()
                .prefix(counted(word("not\\b")).<UnaryOperator<Value>>retn(Value.Negation::new), Boxes.NEGATION)
                .postfix(
                        counted(word("in\\b"))
                                .next(needed(CAPITALIZED, "a table"))
                                .<UnaryOperator<Value>>map(words -> key -> new Value.Member(key, words)),
                        Boxes.COMPARISON);
        for (Value.Operator operator : Value.Operator.values()) {
            String sign =
                    Pattern.quote(operator.sign) + (Character.isLetter(operator.sign.charAt(0)) ? "\\b" : "(?!=)");
            BiFunction<Value, Value, Value> operation = (left, right) -> new Value.Operation(operator, left, right);
            table.infixl(counted(word(sign)).retn(operation), Boxes.level(operator));
        }
        whole.set(located(table.build(term.lazy())));
        return whole.lazy().atomic();
    }

    private static <T> Parser<T> form(String name, Parser<T> inside) {
        return inside.between(word(name + "\\s*+\\("), sign(")"));
    }

    private static <T> Parser<T> function(String name, String usage, Parser<T> inside) {
        Parser<T> misused = Tokens.fault(next -> "write this as `" + name + "(" + usage + ")`");
        return word(name + "\\(").next(inside.followedBy(word("\\)")).or(misused));
    }

    private static Parser<String> sign(String sign) {
        return needed(word(Pattern.quote(sign)), "`" + sign + "`");
    }

    private static <T> Parser<T> needed(Parser<T> parser, String what) {
        return parser.or(expected(what));
    }

    private <T> Parser<T> located(Parser<T> parser) {
        return sequence(GAP, INDEX, parser, (gap, at, found) -> {
                    offsets.putIfAbsent(found, start + at);
                    return found;
                })
                .atomic();
    }

    private <T> Parser<T> nested(Parser<T> parser) {
        Parser<Integer> in =
                INDEX.map(at -> within(++depth <= MOST_DEPTH, at, "nests more than " + MOST_DEPTH + " deep"));
        Parser<Integer> out = INDEX.map(at -> --depth);
        return in.next(or(parser.followedBy(out), out.next(Parsers.<T>never())));
    }

    private Parser<Integer> counted(Parser<String> operator) {
        return operator.next(INDEX).map(at -> within(++operators <= MOST_OPERATORS, at, "has too many operators"));
    }

    private static int within(boolean limit, int at, String excess) {
        if (!limit) {
            throw Fault.at(at, "the rule " + excess + ". Make a part of it a rule of its own");
        }
        return at;
    }
}
