package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.ANY;
import static dev.twinmark.model.kit.Characters.LETTER;
import static dev.twinmark.model.kit.Characters.LETTER_OR_DIGIT;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.maybe;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static dev.twinmark.model.kit.Scan.through;
import static dev.twinmark.model.kit.Scan.zeroOrMore;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.string.Spacing;
import dev.twinmark.model.tree.Inline.HtmlInline;
import org.jparsec.Parser;

/** Raw HTML inside text. */
public final class HtmlTags {
    private HtmlTags() {}

    private static final Rule ATTRIBUTE_RULE = rule("tag.attribute", "6.6", """
            Spacing, a name, and perhaps `=` and a value. A value without quotes holds no spacing, quote, backtick,
            `=`, `<` or `>`.""");

    private static final Parser<?> ATTRIBUTE_NAME =
            sequence(one(LETTER.or("_:")), zeroOrMore(LETTER_OR_DIGIT.or("_.:-")));

    private static final Parser<?> VALUE = firstOf(
            oneOrMore(except(" \t\n\"'=<>`")),
            sequence(literal("'"), zeroOrMore(except("'")), literal("'")),
            sequence(literal("\""), zeroOrMore(except("\"")), literal("\"")));

    private static final Parser<?> ATTRIBUTE = ATTRIBUTE_RULE.is(
            sequence(
                    Spacing.REQUIRED,
                    ATTRIBUTE_NAME,
                    maybe(sequence(Spacing.OPTIONAL, literal("="), Spacing.OPTIONAL, VALUE))),
            nearMiss(sequence(Spacing.OPTIONAL, one(except("/>")))));

    private static final Rule OPEN = rule("tag.open", "6.6", """
            `<`, a tag name, any number of attributes, perhaps spacing, perhaps `/`, and `>`.""");

    private static final Parser<?> NAME = sequence(one(LETTER), zeroOrMore(LETTER_OR_DIGIT.or("-")));

    public static final Parser<?> OPEN_TAG = OPEN.is(
            sequence(literal("<"), NAME, ATTRIBUTE.skipMany(), Spacing.OPTIONAL, maybe(literal("/")), literal(">")),
            nearMiss(sequence(literal("<"), NAME)));

    private static final Rule CLOSING_TAG_RULE =
            rule("tag.closing", "6.6", "`</`, a tag name, perhaps spacing, and `>`.");

    public static final Parser<?> CLOSING_TAG =
            CLOSING_TAG_RULE.is(sequence(literal("</"), NAME, Spacing.OPTIONAL, literal(">")), nearMiss(literal("</")));

    private static final Rule COMMENT_RULE =
            rule("tag.comment", "6.6", "`<!-->`, `<!--->`, or everything from `<!--` to the next `-->`.");

    private static final Parser<?> COMMENT = COMMENT_RULE.is(
            firstOf(literal("<!-->"), literal("<!--->"), sequence(literal("<!--"), through(ANY, literal("-->")))),
            nearMiss(literal("<!-")));

    private static final Rule INSTRUCTION_RULE =
            rule("tag.instruction", "6.6", "Everything from `<?` to the next `?>`.");

    private static final Parser<?> INSTRUCTION =
            INSTRUCTION_RULE.is(sequence(literal("<?"), through(ANY, literal("?>"))), nearMiss(literal("<?")));

    private static final Rule DECLARATION_RULE =
            rule("tag.declaration", "6.6", "Everything from `<!` and an ASCII letter to the next `>`.");

    private static final Parser<?> DECLARATION = DECLARATION_RULE.is(
            sequence(literal("<!"), one(LETTER), through(ANY, literal(">"))), nearMiss(literal("<!")));

    private static final Rule CDATA_RULE = rule("tag.cdata", "6.6", "Everything from `<![CDATA[` to the next `]]>`.");

    private static final Parser<?> CDATA =
            CDATA_RULE.is(sequence(literal("<![CDATA["), through(ANY, literal("]]>"))), nearMiss(literal("<![")));

    private static final Rule RAW =
            rule("html.inline", "6.6", "A tag of any of the six kinds is raw HTML, and is kept as written.");

    static final Parser<Piece> INLINE = RAW.is(
            excerpt(firstOf(OPEN_TAG, CLOSING_TAG, COMMENT, INSTRUCTION, DECLARATION, CDATA))
                    .map(tag -> Piece.of(new HtmlInline(tag.span(), RAW.id(), tag.toString()))),
            nearMiss(literal("<")));
}
