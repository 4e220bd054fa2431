package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Characters.ASCII_PUNCTUATION;
import static dev.twinmark.model.kit.Characters.LETTER;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Loops.lastOf;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static dev.twinmark.model.kit.Scan.runOf;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.string.Escapes;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.Text;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;

/** Characters that mean themselves. */
public final class PlainText {
    private PlainText() {}

    static final Parser<Piece> ESCAPED = decoded(Escapes.ESCAPE, Escapes.BACKSLASH, Piece.Origin.ESCAPED);

    static final Parser<Piece> REFERENCE = sequence(
            before(among("&")),
            firstOf(
                    decoded(Escapes.NAMED_REFERENCE, Escapes.NAMED, Piece.Origin.REPLACED),
                    decoded(Escapes.NUMERIC_REFERENCE, Escapes.NUMERIC, Piece.Origin.REPLACED)));

    public static Parser<Piece> decoded(Parser<String> meaning, Rule rule, Piece.Origin origin) {
        return located(meaning, (written, meant) -> new Piece.Chars(written.replacedBy(meant), rule, origin));
    }

    public static final Rule TEXT = rule("text", "6.9", """
            Characters that no other rule takes are text. Neighbouring text, however it was written, is one node.""");

    /** The characters with which some other construct can start or end. */
    private static final String SPECIAL = " \n\\&`<![]*_~$'\".-";

    private static final Parser<?> WORD = oneOrMore(except(SPECIAL));

    /** A web address can start after any character but a letter, so it has to be looked for there. */
    private static final Parser<?> WORD_UP_TO_ADDRESS =
            firstOf(oneOrMore(LETTER), oneOrMore(LETTER.or(SPECIAL).negated()));

    static Parser<Piece> ordinary(Options options) {
        Parser<?> word = options.has(Extension.AUTOLINK) ? WORD_UP_TO_ADDRESS : WORD;
        return TEXT.is(excerpt(word).map(Piece::plain), nearMiss(one(ASCII_PUNCTUATION)));
    }

    /** A special character that started nothing. Backticks and spaces go as a whole run. */
    static final Parser<Piece> UNCLAIMED =
            excerpt(firstOf(runOf('`'), runOf(' '), one(ANY))).map(Piece::plain);

    /** Neighbouring pieces of text as one node. */
    public static Inline merged(List<Piece.Chars> run) {
        Span span = run.get(0).text().span().through(lastOf(run).text().span());
        Rule maker = run.size() == 1 ? run.get(0).rule() : TEXT;
        return new Text(span, maker.id(), String.join("", each(run, Piece.Chars::text)));
    }
}
