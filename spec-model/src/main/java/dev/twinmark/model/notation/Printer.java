package dev.twinmark.model.notation;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes rules in the notation, in lines of at most 120 columns. */
public final class Printer {
    private Printer() {}

    /** The version of the notation. */
    public static final int VERSION = 1;

    static final String VERSION_LINE = "-- twinmark grammar, version ";
    static final String HELPER = "helper";

    /** An expression, on one line. */
    public static String expression(Expr expr) {
        return new Boxes(Set.of()).of(expr).flat().replace(Box.MARK, "");
    }

    /** A value, on one line. */
    public static String value(Value value) {
        return new Boxes(Set.of()).of(value).flat().replace(Box.MARK, "");
    }

    /** {@code id(parameters) = body}, without a comment or a last line ending. */
    public static String definition(Rule rule) {
        return definition(rule, text -> text, name -> name);
    }

    /** The same, with one function applied to each name of a rule or table in the body, and one to the text between. */
    public static String definition(Rule rule, UnaryOperator<String> text, UnaryOperator<String> name) {
        Set<String> names = new HashSet<>(rule.parameters());
        Exprs.walk(rule.body()).forEach(part -> {
            if (part instanceof Expr.Bind bind) {
                names.add(bind.name());
            } else if (part instanceof Expr.Pair) {
                names.addAll(List.of(Expr.Pair.OPENER, Expr.Pair.CLOSER));
            }
        });
        Box body = new Boxes(names).of(rule.body());
        StringBuilder lines = new StringBuilder(signature(rule)).append(" =");
        body.write(lines.append(body.fits(lines, 1) ? " " : "\n    "), 0);

        StringBuilder result = new StringBuilder();
        String[] pieces = lines.toString().split(Box.MARK, -1);
        for (int i = 0; i < pieces.length; i++) {
            result.append((i % 2 == 0 ? text : name).apply(pieces[i]));
        }
        return result.toString();
    }

    /** The id, with the parameters if there are any. */
    public static String signature(Rule rule) {
        return rule.id() + (rule.parameters().isEmpty() ? "" : "(" + String.join(", ", rule.parameters()) + ")");
    }

    /** The definition under a comment with its id, its citations and its sentence. */
    public static String rule(Rule rule) {
        List<String> notes = new ArrayList<>();
        rule.citations().forEach(cited -> notes.add((Character.isDigit(cited.charAt(0)) ? "§" : "") + cited));
        if (rule.helper()) {
            notes.add(HELPER);
        }
        return comment(rule.id() + " [" + String.join("; ", notes) + "]") + comment(rule.sentence()) + definition(rule)
                + "\n";
    }

    /** An overlay as a proposal. */
    public static String overlay(Overlay overlay) {
        return VERSION_LINE + VERSION + "\n" + section(overlay, overlay.rules());
    }

    /**
     * The grammar that the overlays make. A rule stands in the section that first had its id, followed by its earlier
     * forms.
     */
    public static String grammar(List<Overlay> overlays) {
        Grammar grammar = Grammar.EMPTY.with(overlays);
        List<Rule> left = new ArrayList<>(grammar.rules());
        StringBuilder text = new StringBuilder(VERSION_LINE + VERSION + "\n");
        for (Overlay overlay : overlays) {
            List<Rule> rules = new ArrayList<>();
            for (Rule first : overlay.rules()) {
                left.stream()
                        .filter(rule -> rule.plainId().equals(first.plainId()))
                        .forEach(rules::add);
                left.removeIf(rule -> rule.plainId().equals(first.plainId()));
            }
            text.append(section(overlay, rules));
        }
        return text.toString();
    }

    private static String section(Overlay overlay, List<Rule> rules) {
        List<String> entries = new ArrayList<>();
        overlay.tables().forEach(table -> entries.add(comment("Table " + table.name() + ". " + table.sentence())));
        rules.forEach(rule -> entries.add(rule(rule)));
        overlay.functions()
                .forEach(step -> entries.add(comment("Tree function " + step.name() + ". " + step.sentence())));
        if (!entries.isEmpty()) {
            entries.add(0, comment("==== " + overlay.title() + " ===="));
        }
        return entries.stream().map(entry -> "\n" + entry).collect(Collectors.joining());
    }

    private static String comment(String sentence) {
        StringBuilder text = new StringBuilder();
        int column = Box.WIDTH;
        for (String word : sentence.isBlank() ? new String[0] : sentence.strip().split("\\s+", -1)) {
            if (column + 1 + word.length() > Box.WIDTH) {
                text.append("\n--");
                column = 2;
            }
            text.append(' ').append(word);
            column += 1 + word.length();
        }
        return text.length() == 0 ? "" : text.substring(1) + "\n";
    }
}
