package dev.twinmark.model.notation;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The notation of each expression and value. {@link Syntax} reads it.
 *
 * @param names the parameters and named matches of the rule. A rule that looks like one, or like {@code n-1}, is called as {@code id()}
 */
record Boxes(Set<String> names) {
    // How tightly an expression holds together. One that is looser than its place needs goes in parentheses.
    private static final int CHOICE = 0;
    private static final int SEQUENCE = 1;
    private static final int PREFIXED = 2;
    private static final int REPEATED = 3;
    private static final int PRIMARY = 4;

    /** The same for values: {@code not} comes between {@code and} and the comparisons. */
    static final int NEGATION = 2;

    static final int COMPARISON = 3;
    static final int SUM = 4;
    static final int TERM = 6;

    static int level(Value.Operator operator) {
        return switch (operator) {
            case OR -> 0;
            case AND -> 1;
            case PLUS, MINUS -> SUM;
            case REMAINDER -> SUM + 1;
            default -> COMPARISON;
        };
    }

    Box of(Expr expr) {
        return of(expr, CHOICE);
    }

    private Box of(Expr expr, int place) {
        if (expr instanceof Expr.Choice choice) {
            return grouped(place > CHOICE, Box.joined(Box.OR, all(choice.alternatives(), SEQUENCE)));
        } else if (expr instanceof Expr.Sequence sequence) {
            return grouped(place > SEQUENCE, Box.joined(" ", all(sequence.parts(), PREFIXED)));
        } else if (expr instanceof Expr.Ahead ahead) {
            return grouped(place > PREFIXED, of(ahead.body(), PREFIXED).between("&", ""));
        } else if (expr instanceof Expr.Not not) {
            return grouped(place > PREFIXED, of(not.body(), PREFIXED).between("!", ""));
        } else if (expr instanceof Expr.Bind bind) {
            return grouped(place > PREFIXED, of(bind.body(), PREFIXED).between(bind.name() + ":", ""));
        } else if (expr instanceof Expr.Repeat repeat) {
            return grouped(place > REPEATED, of(repeat.body(), PRIMARY).between("", bounds(repeat)));
        }
        return primary(expr);
    }

    private Box primary(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return Box.of(quoted(literal.text()) + (literal.anyCase() ? "i" : ""));
        } else if (expr instanceof Expr.Chars chars) {
            return Box.of(chars.ranges().isEmpty() && chars.negated() ? "." : characters(chars));
        } else if (expr instanceof Expr.InTable table) {
            return Box.of(marked(table.table()));
        } else if (expr instanceof Expr.Again again) {
            return Box.of("$" + again.name());
        } else if (expr instanceof Expr.Test test) {
            return of(test.condition(), 0).between("{", "}");
        } else if (expr instanceof Expr.Call call) {
            return call.arguments().isEmpty() && !names.contains(call.rule().replaceFirst("-\\d.*", ""))
                    ? Box.of(marked(call.rule()))
                    : call(
                            marked(call.rule()),
                            call.arguments().stream().map(this::of).toArray(Box[]::new));
        } else if (expr instanceof Expr.Prefixes prefixes) {
            return call(prefixes.all() ? "all" : "some", of(prefixes.containers()));
        } else if (expr instanceof Expr.Node node) {
            return new Box(node.kind() + "<", List.of(of(node.body())), "", ">");
        } else if (expr instanceof Expr.Back back) {
            return call(back.step() == Expr.Step.LINE ? "above" : "behind", of(back.body()));
        } else if (expr instanceof Expr.Keep keep) {
            return call("keep", of(keep.body()));
        } else if (expr instanceof Expr.Drop drop) {
            return call("drop", of(drop.body()));
        } else if (expr instanceof Expr.Emit emit) {
            return call("emit", of(emit.text()));
        } else if (expr instanceof Expr.Swap swap) {
            Box rule = Box.of(marked(swap.rule()));
            return swap.substitute()
                    .map(substitute -> call("with", rule, Box.of(marked(substitute)), of(swap.body())))
                    .orElseGet(() -> call("without", rule, of(swap.body())));
        }
        Expr.Pair pair = (Expr.Pair) expr;
        return call("pair", of(pair.body()), of(pair.fits()), of(pair.span()));
    }

    private List<Box> all(List<Expr> parts, int place) {
        return parts.stream().map(part -> of(part, place)).toList();
    }

    private String bounds(Expr.Repeat repeat) {
        String min = of(repeat.min()).flat();
        String bounds = repeat.max().equals(Optional.of(repeat.min()))
                ? min
                : min + "," + repeat.max().map(max -> of(max).flat()).orElse("");
        return switch (bounds) {
            case "0,1" -> "?";
            case "0," -> "*";
            case "1," -> "+";
            default -> "{" + bounds + "}";
        };
    }

    Box of(Value value) {
        return of(value, 0);
    }

    private Box of(Value value, int place) {
        if (value instanceof Value.Operation operation) {
            int level = level(operation.operator());
            Box left = of(operation.left(), level == COMPARISON ? SUM : level);
            Box right = of(operation.right(), level + 1).between(operation.operator().sign + " ", "");
            return grouped(place > level, Box.joined(" ", List.of(left, right)));
        } else if (value instanceof Value.Negation negation) {
            return grouped(place > NEGATION, of(negation.truth(), TERM).between("not ", ""));
        } else if (value instanceof Value.Member member) {
            return grouped(place > COMPARISON, of(member.key(), SUM).between("", " in " + marked(member.table())));
        } else if (value instanceof Value.Inside inside) {
            return Box.joined(" + ", List.of(of(inside.containers()), of(inside.prefix(), PREFIXED)));
        }
        return value instanceof Value.Quoted quoted ? of(quoted.body()) : term(value);
    }

    private Box term(Value value) {
        if (value instanceof Value.Whole whole) {
            return Box.of(String.valueOf(whole.number()));
        } else if (value instanceof Value.Text text) {
            return Box.of(quoted(text.text()));
        } else if (value instanceof Value.Name name) {
            return Box.of(name.name());
        } else if (value instanceof Value.Length length) {
            return of(length.text(), TERM).between("#", "");
        } else if (value instanceof Value.Lookup lookup) {
            return of(lookup.key()).between(marked(lookup.table()) + "[", "]");
        } else if (value instanceof Value.Lower lower) {
            return call("lower", of(lower.text()));
        } else if (value instanceof Value.Kept kept) {
            return call("kept", of(kept.match()));
        } else if (value instanceof Value.CodePoint point) {
            return call("character", of(point.digits()), Box.of(String.valueOf(point.radix())));
        } else if (value instanceof Value.Has has) {
            return call("has", of(has.match()), Box.of(has.kind()));
        } else if (value instanceof Value.Count count) {
            return call("count", of(count.match()), Box.of(String.join(", ", count.kinds())));
        } else if (value instanceof Value.Defined defined) {
            return call("defined", of(defined.label()), Box.of(defined.kind()));
        }
        return Box.of("[]");
    }

    private static Box call(String name, Box... arguments) {
        return new Box(name + "(", List.of(arguments), ", ", ")");
    }

    private static Box grouped(boolean needed, Box box) {
        return needed ? box.between("(", ")") : box;
    }

    private static String marked(String name) {
        return Box.MARK + name + Box.MARK;
    }

    private static String quoted(String text) {
        return text.codePoints().mapToObj(point -> escaped(point, "\"")).collect(Collectors.joining("", "\"", "\""));
    }

    /** A hyphen needs no backslash where it is first or last, and a caret needs one only where it is first. */
    private static String characters(Expr.Chars chars) {
        List<Expr.Range> ranges = chars.ranges();
        StringBuilder text = new StringBuilder(chars.negated() ? "[^" : "[");
        for (int i = 0; i < ranges.size(); i++) {
            Expr.Range range = ranges.get(i);
            boolean plainHyphen = range.first() == range.last() && (i == 0 || i == ranges.size() - 1);
            String special = "[]" + (plainHyphen ? "" : "-") + (i == 0 ? "^" : "");
            text.append(Stream.of(range.first(), range.last())
                    .distinct()
                    .map(point -> escaped(point, special))
                    .collect(Collectors.joining("-")));
        }
        return text + "]";
    }

    private static String escaped(int point, String special) {
        int named = Tokens.ESCAPED.indexOf(point);
        if (named >= 0 || special.indexOf(point) >= 0) {
            return "\\" + (named >= 0 ? Tokens.ESCAPES.charAt(named) : (char) point);
        }
        boolean visible = (point >= ' ' && point <= '~') || (point >= '\u2010' && point <= '\u2027');
        return visible ? Character.toString(point) : "\\u{%X}".formatted(point);
    }
}
