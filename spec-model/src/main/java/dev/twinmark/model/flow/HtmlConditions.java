package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.AT_WORD_END;
import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.flow.Lines.REST_OF_LINE;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.IN_LINE;
import static dev.twinmark.model.kit.Characters.LETTER;
import static dev.twinmark.model.kit.Characters.LETTER_OR_DIGIT;
import static dev.twinmark.model.kit.Characters.among;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.fits;
import static dev.twinmark.model.kit.Combinators.maybe;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.anyCase;
import static dev.twinmark.model.kit.Scan.before;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static dev.twinmark.model.kit.Scan.through;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.text.HtmlTags;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jparsec.Parser;

/** The seven conditions that start an HTML block, each with the one that ends it. */
public final class HtmlConditions {
    private HtmlConditions() {}

    /** What a block's last line contains. A block without a marker ends before a blank line. */
    record Ending(Optional<Parser<?>> marker) {
        static final Ending BEFORE_BLANK_LINE = new Ending(Optional.empty());

        static Ending at(Parser<?> marker) {
            return new Ending(Optional.of(marker));
        }
    }

    private static final Rule VERBATIM_RULE = rule("html.verbatim", "4.6", """
            Condition 1: `<pre`, `<script`, `<style` or `<textarea`, then a space, a tab, `>` or the end of the
            line. The block ends on the line that has an end tag of any of the four.""");

    private static final Parser<?> VERBATIM_NAME = anyCase("pre", "script", "style", "textarea");

    private static final Parser<Ending> VERBATIM = VERBATIM_RULE.is(
            sequence(literal("<"), VERBATIM_NAME, firstOf(AT_WORD_END, literal(">")))
                    .retn(Ending.at(sequence(literal("</"), VERBATIM_NAME, literal(">")))),
            nearMiss(sequence(literal("<"), maybe(literal("/")), VERBATIM_NAME)));

    private static final Rule COMMENT_RULE =
            rule("html.comment", "4.6", "Condition 2: from `<!--` to the line that has `-->`.");

    private static final Parser<Ending> COMMENT =
            COMMENT_RULE.is(literal("<!--").retn(Ending.at(literal("-->"))), nearMiss(literal("<!")));

    private static final Rule INSTRUCTION_RULE =
            rule("html.instruction", "4.6", "Condition 3: from `<?` to the line that has `?>`.");

    private static final Parser<Ending> INSTRUCTION = INSTRUCTION_RULE.is(
            literal("<?").retn(Ending.at(literal("?>"))),
            nearMiss(sequence(literal("<"), through(IN_LINE, literal("?")))));

    private static final Rule DECLARATION_RULE =
            rule("html.declaration", "4.6", "Condition 4: from `<!` and an ASCII letter to the line that has `>`.");

    private static final Parser<Ending> DECLARATION = DECLARATION_RULE.is(
            sequence(literal("<!"), one(LETTER)).retn(Ending.at(literal(">"))), nearMiss(literal("<!")));

    private static final Rule CDATA_RULE =
            rule("html.cdata", "4.6", "Condition 5: from `<![CDATA[`, in upper case, to the line that has `]]>`.");

    private static final Parser<Ending> CDATA =
            CDATA_RULE.is(literal("<![CDATA[").retn(Ending.at(literal("]]>"))), nearMiss(literal("<![")));

    private static final Rule BLOCK_TAG_RULE = rule("html.block-tag", "4.6", """
            Condition 6: `<` or `</`, the name of a block element in any case, then a space, a tab, `>`, `/>` or the
            end of the line. The block ends before a blank line.""");

    private static final Set<String> BLOCK_NAMES = Set.of(StringUtils.split("""
            address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div
            dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe
            legend li link main menu menuitem nav noframes ol optgroup option p param search section summary table
            tbody td tfoot th thead title tr track ul"""));

    private static final Parser<String> TAG_START = sequence(
            literal("<"), maybe(literal("/")), oneOrMore(LETTER_OR_DIGIT).source());

    private static final Parser<Ending> BLOCK_TAG = BLOCK_TAG_RULE.is(
            where(TAG_START, name -> BLOCK_NAMES.contains(name.toLowerCase(Locale.ROOT)))
                    .followedBy(firstOf(AT_WORD_END, literal(">"), literal("/>")))
                    .retn(Ending.BEFORE_BLANK_LINE),
            nearMiss(TAG_START));

    static final Parser<Ending> ONE_TO_SIX =
            sequence(before(among("<")), firstOf(VERBATIM, COMMENT, INSTRUCTION, DECLARATION, CDATA, BLOCK_TAG));

    private static final Rule LONE_TAG_RULE = rule("html.lone-tag", "4.6", """
            Condition 7: a complete closing tag, or a complete open tag with none of the names of condition 1, alone
            on its line. The block ends before a blank line.""");

    private static final Parser<?> OPENS_VERBATIM =
            sequence(literal("<"), VERBATIM_NAME, not(one(LETTER_OR_DIGIT.or("-"))));

    private static final Parser<?> TAG_ALONE =
            sequence(not(OPENS_VERBATIM), firstOf(HtmlTags.OPEN_TAG, HtmlTags.CLOSING_TAG), BLANK_REST);

    static final Parser<Ending> SEVEN = LONE_TAG_RULE.is(
            sequence(before(among("<")), where(REST_OF_LINE, line -> fits(TAG_ALONE, line)))
                    .retn(Ending.BEFORE_BLANK_LINE),
            nearMiss(TAG_START));
}
