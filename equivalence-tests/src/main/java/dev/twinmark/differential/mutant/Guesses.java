package dev.twinmark.differential.mutant;

import static dev.twinmark.model.grammar.Combinators.emit;
import static dev.twinmark.model.grammar.Combinators.firstOf;
import static dev.twinmark.model.grammar.Combinators.keep;
import static dev.twinmark.model.grammar.Combinators.literal;
import static dev.twinmark.model.grammar.Combinators.many;
import static dev.twinmark.model.grammar.Combinators.not;
import static dev.twinmark.model.grammar.Combinators.sequence;

import dev.twinmark.differential.mutant.Edit.Kind;
import dev.twinmark.differential.mutant.Edit.Need;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.grammar.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Mutants beyond the operators', which are too many to list and are made for one document. */
public final class Guesses {
    private static final String TABS = "line.split-tab";

    private final Mutants mutants;
    private final Grammar grammar;

    public Guesses(Mutants mutants) {
        this.mutants = mutants;
        this.grammar = mutants.model.grammar();
    }

    /** Each class takes the character in, or leaves it out. A tab may also lose its stops, and a CR its meaning. */
    public List<Mutant> about(int character) {
        List<Expr.Range> ranges = List.of(new Expr.Range(character, character));
        return mutants.sites.stream()
                .flatMap(site -> Stream.concat(inClass(site.expr(), character), ofLayout(site, character))
                        .map(edit -> mutants.mutant(site, edit.given(ranges))))
                .toList();
    }

    /** Each table of words that a rule consults takes the word in, or leaves it out. */
    public List<Mutant> about(String word) {
        return mutants.sites.stream()
                .flatMap(site -> inTable(site.expr(), new Value.Text(word)).map(edit -> mutants.mutant(site, edit)))
                .toList();
    }

    private static Stream<Edit> inTable(Expr expr, Value word) {
        if (!(expr instanceof Expr.Test test && test.condition() instanceof Value.Member member)) {
            return Stream.empty();
        }
        Value isWord = Values.equal(member.key(), word);
        return Stream.concat(
                guess(expr, new Expr.Test(Values.or(member, isWord)), Need.FAILED),
                guess(expr, new Expr.Test(Values.and(member, Values.isFalse(isWord))), Need.MATCHED));
    }

    private Stream<Edit> inClass(Expr expr, int character) {
        Expr single = literal(Character.toString(character));
        if (expr instanceof Expr.Chars chars && chars.has(character) == chars.negated()) {
            List<Expr.Range> more = new ArrayList<>(chars.ranges());
            more.add(new Expr.Range(character, character));
            return guess(expr, new Expr.Chars(more, chars.negated()), chars.negated() ? Need.MATCHED : Need.FAILED);
        } else if (expr instanceof Expr.Chars chars) {
            return chars.negated()
                    ? guess(expr, firstOf(expr, single), Need.FAILED)
                    : guess(expr, sequence(not(single), expr), Need.MATCHED);
        } else if (expr instanceof Expr.InTable in
                && grammar.table(in.table()).orElseThrow() instanceof Table.Characters table) {
            return table.members().test(character)
                    ? guess(expr, sequence(not(single), expr), Need.MATCHED)
                    : guess(expr, firstOf(expr, single), Need.FAILED);
        }
        return Stream.empty();
    }

    private static Stream<Edit> ofLayout(Site site, int character) {
        Expr expr = site.expr();
        Expr tab = literal("\t");
        if (character == '\t' && site.rule().id().equals(Grammar.INPUT) && expr instanceof Expr.Keep) {
            Expr fourSpaces = firstOf(sequence(tab, emit("    ")), keep(new Expr.Chars(List.of(), true)));
            return guess(expr, fourSpaces, Need.MATCHED).map(edit -> edit.about(TABS));
        } else if (character == '\t'
                && expr instanceof Expr.Repeat repeat
                && repeat.body().equals(new Expr.Call("space", List.of()))
                && repeat.max().isPresent()) {
            Expr wholeTab = sequence(many(literal(" ")), tab, many(literal("\0")));
            return Stream.of(firstOf(wholeTab, expr), firstOf(expr, wholeTab))
                    .flatMap(after -> guess(expr, after, Need.TRIED))
                    .map(edit -> edit.about(TABS));
        } else if (character == '\r'
                && site.rule().id().equals("input.line-ending")
                && expr.equals(site.rule().body())) {
            Expr pair = sequence(literal("\r\n"), emit("\n"));
            return Stream.of(keep(literal("\r")), literal("\r"))
                    .flatMap(alone -> guess(expr, firstOf(pair, alone), Need.MATCHED));
        }
        return Stream.empty();
    }

    private static Stream<Edit> guess(Expr before, Expr after, Need need) {
        return Stream.of(Edit.of(Kind.GUESS, before, after, need));
    }

    /**
     * A change of a helper, made for one of its callers alone, in which the helper is then written out. Other parsers do not
     * share code where the grammar does.
     */
    public List<Mutant> narrowed(Mutant mutant) {
        Set<String> above = mutants.calls.above(mutant.rule().id(), Guesses::isShorthand);
        return above.stream()
                .skip(1)
                .map(id -> grammar.rule(id).orElseThrow())
                .map(caller -> caller.withBody(writtenOut(caller.body(), mutant.rule(), above, Set.of(caller.id()))))
                .map(caller -> new Mutant(mutant.base, caller, mutant.site, mutant.edit()))
                .toList();
    }

    private static boolean isShorthand(Rule rule) {
        return rule.helper() && rule.parameters().isEmpty();
    }

    private Expr writtenOut(Expr body, Rule changed, Set<String> above, Set<String> open) {
        return Exprs.rewritten(body, part -> {
            if (!(part instanceof Expr.Call call) || !above.contains(call.rule()) || open.contains(call.rule())) {
                return part;
            }
            Rule callee = grammar.rule(call.rule()).orElseThrow();
            if (callee.id().equals(changed.id())) {
                return changed.body();
            }
            Set<String> deeper = Set.copyOf(
                    Stream.concat(open.stream(), Stream.of(callee.id())).toList());
            return isShorthand(callee) ? writtenOut(callee.body(), changed, above, deeper) : part;
        });
    }
}
