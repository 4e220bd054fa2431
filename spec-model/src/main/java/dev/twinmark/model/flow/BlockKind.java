package dev.twinmark.model.flow;

import static dev.twinmark.model.kit.Combinators.onlyIf;
import static org.jparsec.Parsers.constant;

import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jparsec.Parser;

/**
 * One kind of block.
 *
 * @param opening recognises its first line, whatever the containers are
 * @param rest reads the block from the end of the opening. Content gives several blocks, and all others give one.
 * @param enabled whether the kind exists under some options
 */
public record BlockKind<T>(
        Rule rule, Parser<T> opening, BiFunction<T, Containers, Parser<List<Draft>>> rest, Predicate<Options> enabled) {

    public static <T> BlockKind<T> of(Rule rule, Parser<T> opening, BiFunction<T, Containers, Parser<Draft>> rest) {
        return new BlockKind<>(
                rule, opening, (opened, in) -> rest.apply(opened, in).map(List::of), options -> true);
    }

    /** A kind whose opening is all of it. */
    static BlockKind<Draft> ofOneLine(Rule rule, Parser<Draft> line) {
        return of(rule, line, (draft, in) -> constant(draft));
    }

    public BlockKind<T> onlyWith(Extension extension) {
        return new BlockKind<>(rule, opening, rest, options -> options.has(extension));
    }

    public Parser<T> start(Containers in) {
        return onlyIf(enabled.test(in.options()), opening);
    }

    Parser<List<Draft>> block(Containers in) {
        return start(in).next(opened -> rest.apply(opened, in));
    }
}
