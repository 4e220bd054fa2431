package dev.twinmark.model.kit;

import static dev.twinmark.model.kit.Characters.IN_LINE;
import static org.jparsec.Parsers.always;
import static org.jparsec.Parsers.constant;
import static org.jparsec.Parsers.never;
import static org.jparsec.Parsers.sequence;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Patterns;

/** What the rules need beyond jparsec's own {@code sequence}, {@code many}, {@code peek}, {@code next} and {@code map}. */
public final class Combinators {
    private Combinators() {}

    @SuppressWarnings("deprecation") // Its replacement works out a line and a column at every use.
    static final Parser<Integer> INDEX = Parsers.INDEX;

    /** Matches at the start of the input. */
    public static final Parser<?> START = where(INDEX, at -> at == 0);

    /** Matches at the end of the input. */
    public static final Parser<?> END = Parsers.EOF;

    /** All that is left of the input. */
    public static final Parser<Excerpt> REMAINDER =
            excerpt(Patterns.many(any -> true).toScanner("the rest"));

    /** Ordered choice: the first alternative that matches, and no other. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> Parser<T> firstOf(Parser<? extends T>... alternatives) {
        return Parsers.or(alternatives);
    }

    public static <T> Parser<T> firstOf(List<? extends Parser<? extends T>> alternatives) {
        return Parsers.or(alternatives);
    }

    /** One parser and then the other, with their results in one list. */
    public static <T> Parser<List<T>> both(Parser<List<T>> first, Parser<List<T>> second) {
        return sequence(first, second, Loops::<T>concat);
    }

    /** Consumes nothing, and matches where the parser does not. */
    public static Parser<?> not(Parser<?> parser) {
        return parser.not("a match");
    }

    public static Parser<?> maybe(Parser<?> parser) {
        return Parsers.or(parser, always());
    }

    /** The parser if the condition holds, and otherwise one that never matches. */
    public static <T> Parser<T> onlyIf(boolean condition, Parser<T> parser) {
        return condition ? parser : never();
    }

    /** The parser, where its result passes the test. */
    public static <T> Parser<T> where(Parser<T> parser, Predicate<? super T> test) {
        return parser.next(result -> test.test(result) ? constant(result) : never());
    }

    /** Consumes nothing, and matches if there is a value. */
    public static <T> Parser<T> given(Optional<T> value) {
        return value.isPresent() ? constant(value.get()) : never();
    }

    /** A parser that is built when it is reached, so that rules can refer to themselves. */
    public static <T> Parser<T> lazily(Supplier<Parser<T>> parser) {
        return always().next(nothing -> parser.get());
    }

    /** Like {@link #lazily}, and counts as one level against the limit on nesting. */
    public static <T> Parser<T> nested(Supplier<Parser<T>> parser) {
        return lazily(() -> {
            Run run = Run.current();
            run.descend();
            return parser.get().asOptional().next(result -> {
                run.ascend();
                return given(result);
            });
        });
    }

    /** The characters that the parser consumes. */
    public static Parser<Excerpt> excerpt(Parser<?> parser) {
        return located(parser, (characters, result) -> characters);
    }

    /** The characters of any number of units, up to the first place between two of them where {@code end} matches. */
    public static Parser<Excerpt> upTo(Parser<?> end, Parser<?> unit) {
        return excerpt(sequence(not(end), unit).skipMany());
    }

    /** The characters of another excerpt, at the places where the parser consumes those of its input. */
    public static Parser<Excerpt> counterpartIn(Excerpt other, Parser<?> parser) {
        return sequence(INDEX, parser, INDEX, (start, result, end) -> other.subSequence(start, end));
    }

    /** Combines the characters that the parser consumes with its result. */
    public static <T, R> Parser<R> located(Parser<T> parser, BiFunction<Excerpt, ? super T, R> combine) {
        return sequence(
                INDEX,
                parser,
                INDEX,
                (start, result, end) -> combine.apply(Run.current().input().subSequence(start, end), result));
    }

    /** What the parser makes of the front of the excerpt, if it matches there. */
    public static <T> Optional<T> read(Parser<T> parser, Excerpt input) {
        return readAll(parser.asOptional().followedBy(REMAINDER), input);
    }

    /** What the parser makes of the excerpt, for a parser that consumes all of any input. */
    public static <T> T readAll(Parser<T> parser, Excerpt input) {
        return Run.current().parse(parser, input);
    }

    /** Whether the parser matches at the front of the excerpt. */
    public static boolean fits(Parser<?> parser, Excerpt input) {
        return readAll(parser.succeeds().followedBy(REMAINDER), input);
    }

    /** Consumes nothing, and matches if the parser matches at the start of the line above this one. */
    public static Parser<?> onPreviousLine(Parser<?> parser) {
        return where(INDEX, at -> {
            Excerpt above = Run.current().input().first(at).withoutTrailing(IN_LINE);
            return !above.isEmpty() && fits(parser, above.lastLine());
        });
    }
}
