package dev.twinmark.model.string;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Readings;
import java.util.List;
import org.jparsec.Parser;

/** Link titles. */
public final class Titles {
    private Titles() {}

    public static final Rule TITLE = rule("title", "6.3", """
            A title stands between double quotes, single quotes or parentheses, and holds its own delimiters only if
            they are escaped. It may span lines.""");

    /** One way to delimit a title. */
    public record Style(Parser<?> opener, Parser<?> text, Parser<?> closer) {
        static Style of(String opener, String closer) {
            Parser<?> text =
                    firstOf(Escapes.ESCAPE, one(except(opener + closer))).skipMany();
            return new Style(literal(opener), text, literal(closer));
        }
    }

    private static final List<Style> STYLES = List.of(Style.of("\"", "\""), Style.of("'", "'"), Style.of("(", ")"));

    public static final Parser<Style> OPENER =
            firstOf(each(STYLES, style -> style.opener().retn(style)));

    private static final Parser<Excerpt> WRITTEN =
            TITLE.is(OPENER.next(style -> excerpt(style.text()).followedBy(style.closer())), nearMiss(OPENER));

    public static Parser<String> title(Readings readings) {
        return WRITTEN.map(written -> Decoding.ofTitle(written, readings));
    }
}
