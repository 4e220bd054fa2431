package dev.twinmark.model.text;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.located;
import static dev.twinmark.model.kit.Combinators.upTo;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.oneOrMore;
import static dev.twinmark.model.kit.Scan.runOf;
import static dev.twinmark.model.kit.Scan.runOfExactly;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.tree.Inline.CodeSpan;
import org.apache.commons.lang3.StringUtils;
import org.jparsec.Parser;

/** Code inside text. */
public final class CodeSpans {
    private CodeSpans() {}

    private static final Rule PADDING = rule("code-span.padding", "6.1", """
            Line endings in a code span become spaces. Then, if it starts and ends with a space and is not all
            spaces, one goes from each end.""");

    private static String literalOf(Excerpt content) {
        String code = content.toString().replace('\n', ' ');
        boolean padded = code.startsWith(" ") && code.endsWith(" ") && !StringUtils.containsOnly(code, ' ');
        return PADDING.holds(content.span(), padded) ? StringUtils.substring(code, 1, -1) : code;
    }

    private static final Rule CODE = rule("code-span", "6.1", """
            A run of backticks opens a code span, which ends at the next run of the same length. Nothing inside it
            is Markdown.""");

    private static final Parser<?> RUN_OR_OTHERS = firstOf(runOf('`'), oneOrMore(except("`")));

    static final Parser<Piece> SPAN = CODE.is(
            located(
                    excerpt(runOf('`')).next(opener -> contentUpTo(runOfExactly('`', opener.length()))),
                    (written, content) -> Piece.of(new CodeSpan(written.span(), CODE.id(), literalOf(content)))),
            nearMiss(runOf('`')));

    private static Parser<Excerpt> contentUpTo(Parser<?> closer) {
        return upTo(closer, RUN_OR_OTHERS).followedBy(closer);
    }
}
