package dev.twinmark.model.kit;

import static dev.twinmark.model.kit.Combinators.lazily;
import static dev.twinmark.model.kit.Combinators.where;
import static org.jparsec.Parsers.always;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.trace.Decision;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jparsec.Parser;

/** What a rule says to the trace. An aside runs only in a traced parse, and never changes the result. */
public final class Asides {
    private Asides() {}

    /** Input that resembles what a rule matches. Where this matches and the rule does not, the rule narrowly missed. */
    public record Lookalike(Parser<?> parser) {}

    public static Lookalike nearMiss(Parser<?> parser) {
        return new Lookalike(parser);
    }

    /** The parser. Where it matches, the trace gets the decisions that {@code reasons} reads at the same place. */
    public static <T> Parser<T> explained(Parser<T> parser, Supplier<Parser<List<Decision>>> reasons) {
        return whenTracing(
                parser,
                () -> sequence(silently(lazily(reasons)), parser, (decisions, result) -> {
                    decisions.ifPresent(Run.current().log().decisions::addAll);
                    return result;
                }));
    }

    /** The value. The trace gets the decisions. */
    public static <T> T withReasons(T value, Supplier<List<Decision>> reasons) {
        Run run = Run.current();
        if (run.isTracing()) {
            run.silence();
            run.log().decisions.addAll(reasons.get());
            run.resume();
        }
        return value;
    }

    /** Consumes nothing, and matches if the parser would. The rules inside it report nothing. */
    public static Parser<?> supposing(Parser<?> parser) {
        return where(silently(parser.retn(true)), Optional::isPresent);
    }

    static <T> Parser<T> whenTracing(Parser<T> plain, Supplier<Parser<T>> traced) {
        return always().next(nothing -> Run.current().isTracing() ? traced.get() : plain);
    }

    /** Looks ahead, without the rules inside the parser reporting anything. */
    static <T> Parser<Optional<T>> silently(Parser<T> parser) {
        return lazily(() -> {
            Run run = Run.current();
            run.silence();
            return parser.peek().asOptional().map(result -> {
                run.resume();
                return result;
            });
        });
    }
}
