package dev.twinmark.model.dialect;

import dev.twinmark.model.build.Kinds;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.GrammarException;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.notation.Checker;
import dev.twinmark.model.notation.Fault;
import dev.twinmark.model.notation.Printer;
import dev.twinmark.model.notation.Reader;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Proposal;
import dev.twinmark.model.options.ProposalException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A proposal that has been checked against the grammar under it. It leads each fault back to a line of its own. */
public final class Proposed {
    /** The section of a new rule that cites none. */
    public static final String SECTION = "proposal";

    /** The rule to blame is sought among so many. */
    private static final int MOST_SUSPECTS = 20;

    private static final int MOST_WARNINGS = 5;

    /** A document up to this length is quoted in a fault, since it may be a generated one that the user cannot see. */
    private static final int MOST_QUOTED = 400;

    private final Proposal proposal;
    private final Grammar base;
    private final Reader reader;

    /** The tables that it names of extensions that are not switched on. */
    private final List<Table> tables;

    /** Those of its rules that the grammar does not already have as they are. */
    private final List<Rule> changed;

    private Proposed(Proposal proposal, Grammar under) {
        this.proposal = proposal;
        this.tables = Dialects.everyOverlay().stream()
                .flatMap(overlay -> overlay.tables().stream())
                .filter(table ->
                        under.table(table.name()).isEmpty() && proposal.text().contains(table.name()))
                .toList();
        this.base = under.with(new Overlay("", List.of(), tables, List.of()));
        this.reader = new Reader(proposal.text());
        this.changed = reader.rules().stream()
                .filter(rule -> !Changes.has(base, rule.id(), rule))
                .toList();
        fault(changed).ifPresent(fault -> {
            List<Object> places = new ArrayList<>(fault.places());
            if (places.stream().allMatch(place -> reader.offsetOf(place).isEmpty())) {
                culprit(rules -> fault(rules).isEmpty()).ifPresent(places::add);
            }
            throw at(places, String.valueOf(fault.getMessage()));
        });
    }

    /** The options' proposals, each over those before it. Throws {@link ProposalException} for the first bad one. */
    public static List<Proposed> in(Options options) {
        List<Proposed> all = new ArrayList<>();
        for (Proposal proposal : options.proposals()) {
            Proposed last = all.isEmpty() ? null : all.get(all.size() - 1);
            all.add(new Proposed(
                    proposal, last == null ? Dialects.grammar(options.withoutProposals()) : last.with(last.changed)));
        }
        return all;
    }

    private Optional<Fault> fault(List<Rule> rules) {
        try {
            Checker.check(base, rules, Kinds.ALL);
            return Optional.empty();
        } catch (Fault fault) {
            return Optional.of(fault);
        }
    }

    public Overlay overlay() {
        return overlay(changed);
    }

    /** A rule that replaces another inherits its citations, and is a helper if that was. */
    private Overlay overlay(List<Rule> rules) {
        List<Rule> described = new ArrayList<>();
        for (Rule rule : rules) {
            Rule like = base.rule(rule.id()).orElse(rule);
            String sentence = rule.sentence().isEmpty() ? "A proposed rule." : rule.sentence();
            List<String> citations = like.citations().isEmpty() ? List.of(SECTION) : like.citations();
            described.add(new Rule(rule.id(), rule.parameters(), rule.body(), citations, sentence, like.helper()));
        }
        return new Overlay(proposal.name(), described, tables, List.of());
    }

    private Grammar with(List<Rule> rules) {
        return base.with(overlay(rules));
    }

    /** The first replacing rule without which all is well. */
    private Optional<Rule> culprit(Predicate<List<Rule>> fine) {
        return changed.stream()
                .filter(rule -> base.rule(rule.id()).isPresent())
                .limit(MOST_SUSPECTS)
                .filter(rule -> fine.test(changed.stream()
                        .filter(other -> !other.id().equals(rule.id()))
                        .toList()))
                .findFirst();
    }

    private ProposalException at(List<Object> places, String problem) {
        List<Object> all = new ArrayList<>(places);
        all.addAll(changed);
        int offset = all.stream()
                .flatMap(place -> reader.offsetOf(place).stream())
                .findFirst()
                .orElse(0);
        return new ProposalException(proposal.name(), proposal.text(), offset, problem);
    }

    /**
     * A fault that showed in a document, as one of the first proposal under which it shows.
     *
     * @param reads whether a grammar reads that document
     */
    public static RuntimeException blame(
            Options options, GrammarException fault, String markdown, Predicate<Grammar> reads) {
        List<Proposed> all = in(options);
        for (Proposed proposed : all) {
            if (proposed.equals(all.get(all.size() - 1)) || !reads.test(proposed.with(proposed.changed))) {
                List<Object> places = new ArrayList<>();
                proposed.changed.stream()
                        .filter(rule -> rule.id().equals(fault.rule()))
                        .forEach(places::add);
                proposed.culprit(rules -> reads.test(proposed.with(rules))).ifPresent(places::add);
                String shown =
                        markdown.length() <= MOST_QUOTED ? " (in " + Printer.value(new Value.Text(markdown)) + ")" : "";
                return proposed.at(places, fault.getMessage() + shown);
            }
        }
        return fault;
    }

    /** A warning for each of the first few new rules that nothing calls, which is what a mistyped id gives. */
    public static List<ProposalException> unused(Options options) {
        List<Proposed> all = in(options);
        Set<String> called = new HashSet<>();
        all.stream()
                .flatMap(proposed -> proposed.changed.stream())
                .flatMap(rule -> Exprs.walk(rule.body()))
                .forEach(part -> {
                    if (part instanceof Expr.Call call) {
                        called.add(call.rule());
                    } else if (part instanceof Expr.Swap swap) {
                        swap.substitute().ifPresent(called::add);
                    }
                });
        List<ProposalException> warnings = new ArrayList<>();
        for (Proposed proposed : all) {
            List<String> known = proposed.base.rules().stream().map(Rule::id).toList();
            for (Rule rule : proposed.changed) {
                if (warnings.size() < MOST_WARNINGS
                        && !known.contains(rule.id())
                        && !called.contains(rule.id())
                        && !runByATreeFunction(rule)) {
                    String problem = "warning: `" + rule.id() + "` replaces no rule, and no rule calls it";
                    warnings.add(proposed.at(List.of(rule), problem + Fault.nearest(rule.id(), known)));
                }
            }
        }
        return warnings;
    }

    private static boolean runByATreeFunction(Rule rule) {
        return Dialects.everyOverlay().stream()
                .flatMap(overlay -> overlay.functions().stream())
                .anyMatch(function -> function.rules().contains(rule.id()));
    }
}
