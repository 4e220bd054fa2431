package dev.twinmark.model.kit;

import static dev.twinmark.model.kit.Asides.withReasons;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static org.jparsec.Parsers.never;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Match;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jparsec.Parser;

/**
 * A rule's name, section and statement. Its definition stands right after it in the source, and that is the text which
 * the catalogue shows. A rule that reads input is defined with {@link #is}, and one that tests or builds something with
 * {@link #holds}.
 */
public record Rule(String id, String section, String statement) {
    private static final Map<String, Rule> DECLARED = new ConcurrentHashMap<>();

    public static Rule rule(String id, String section, String statement) {
        Rule rule = new Rule(id, section, StringUtils.normalizeSpace(statement));
        if (DECLARED.putIfAbsent(id, rule) != null) {
            throw new IllegalStateException("two rules are called " + id);
        }
        return rule;
    }

    /** The rules of all classes that have been initialised. */
    public static Map<String, Rule> declared() {
        return Map.copyOf(DECLARED);
    }

    /** The parser, as this rule's definition. */
    public <T> Parser<T> is(Parser<T> definition, Asides.Lookalike lookalike) {
        return Asides.whenTracing(definition, () -> {
            Parser<T> hit = located(definition, (characters, result) -> {
                holds(characters.span(), true);
                return result;
            });
            Parser<?> miss = Asides.silently(excerpt(lookalike.parser()))
                    .map(similar -> similar.map(characters -> holds(characters.span(), false)));
            return firstOf(hit, sequence(miss, never()));
        });
    }

    /** The parser, which this rule of precedence governs. It fires where the reasons show a loser, and else narrowly misses. */
    public <T> Parser<T> governs(Parser<T> parser, Supplier<Parser<List<Decision>>> reasons) {
        return Asides.whenTracing(
                parser,
                () -> sequence(Asides.silently(located(reasons.get(), Map::entry)), parser, (found, result) -> {
                    found.ifPresent(contest -> holds(
                            contest.getKey().span(),
                            !withReasons(contest.getValue(), contest::getValue).isEmpty()));
                    return result;
                }));
    }

    /** The condition, as this rule's verdict on the span: it fires if true, and narrowly misses if false. */
    public boolean holds(Span span, boolean condition) {
        reports(span, condition);
        return condition;
    }

    /** Only tells the trace whether this rule made a difference at the span. */
    public void reports(Span span, boolean fired) {
        Run run = Run.current();
        if (run.isTracing()) {
            (fired ? run.log().fired : run.log().nearMisses).add(new Match(id, span));
        }
    }
}
