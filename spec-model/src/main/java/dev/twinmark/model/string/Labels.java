package dev.twinmark.model.string;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.maybe;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static org.jparsec.Parsers.sequence;

import com.ibm.icu.lang.UCharacter;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jparsec.Parser;

/** Link labels. */
public final class Labels {
    private Labels() {}

    public static final Rule LENGTH =
            rule("label.length", "6.3", "A label has at most 999 characters between its brackets.");

    private static boolean isShortEnough(Excerpt label) {
        return LENGTH.holds(label.span(), label.codePointCount() <= 999);
    }

    public static final Rule BRACKETS = rule("label", "6.3", """
            A label stands between brackets, holds no unescaped bracket, and is not all spaces, tabs and line
            endings.""");

    public static final Parser<?> TEXT =
            firstOf(Escapes.ESCAPE, one(except("[]"))).skipMany();

    /** Gives the label as written, without its brackets. */
    public static final Parser<Excerpt> LABEL = BRACKETS.is(
            where(
                    excerpt(TEXT).between(literal("["), literal("]")),
                    label -> !label.trimmed().isEmpty() && isShortEnough(label)),
            nearMiss(sequence(literal("["), TEXT, maybe(literal("]")))));

    public static final Rule MATCHING = rule("label.matching", "6.3", """
            Labels match if they are equal after case folding, trimming, and collapsing each run of spaces, tabs and
            line endings to one space. Of several definitions that match, the first counts.""");

    public static String normalized(String label) {
        return String.join(" ", StringUtils.split(UCharacter.foldCase(label, true), " \t\n"));
    }

    /** The first of the definitions for each normalized label. */
    public static <D> Map<String, D> index(Stream<D> definitions, Function<D, String> label) {
        return definitions.collect(
                Collectors.toMap(label.andThen(Labels::normalized), first -> first, (first, later) -> first));
    }

    public static <D> Optional<D> lookUp(Excerpt label, Map<String, D> index) {
        Optional<D> definition = Optional.ofNullable(index.get(normalized(label.toString())));
        MATCHING.reports(label.span(), definition.isPresent());
        return definition;
    }
}
