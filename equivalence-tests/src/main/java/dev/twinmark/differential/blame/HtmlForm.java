package dev.twinmark.differential.blame;

import dev.twinmark.differential.html.Token;
import dev.twinmark.model.catalogue.Example;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block;
import java.util.List;
import java.util.Optional;

/**
 * Rulings on how a tree is written as HTML, where the specification's examples do not show it. The model's trace knows only
 * the rulings on parsing.
 */
final class HtmlForm {
    private static final Ruling CODE_CLASS = ruling(
            "html-code-class",
            "What class does an unusual info string give?",
            "`language-` and the string up to its first ASCII whitespace.",
            "code.fenced",
            "```language-a\n```\n",
            "<pre><code class=\"language-language-a\"></code></pre>\n");

    private static final Ruling LAST_LINE = ruling(
            "html-last-line-of-code",
            "Does a code block's last line get a line ending that the input lacks?",
            "Yes.",
            "fence.content",
            "```\na",
            "<pre><code>a\n</code></pre>\n");

    private static final Ruling RAW_ON_A_NEW_LINE = ruling(
            "html-block-on-new-line",
            "Does an HTML block after the text of a tight item start on a new line?",
            "Yes.",
            "html.block",
            "- a\n  <!--\n",
            "<ul>\n<li>a\n<!--\n</li>\n</ul>\n");

    private HtmlForm() {}

    /** The ruling that the symptom comes down to, if it is one of these. */
    static Optional<Ruling> behind(Symptom symptom, Scene scene) {
        if (scene.node() instanceof Block.FencedCode code && symptom.attribute().equals(Optional.of("class"))) {
            boolean unusual = code.info().startsWith("language-")
                    || !Trait.in(code.info()).isEmpty();
            return unusual ? Optional.of(CODE_CLASS) : Optional.empty();
        }
        boolean lacksLineEnding = symptom.expected().type() == Token.Type.TEXT
                && symptom.expected().value().equals("\n")
                && symptom.actual().type() != Token.Type.TEXT;
        if (lacksLineEnding && scene.node() instanceof Block.FencedCode code) {
            return code.span().end() == scene.source().length()
                            && !code.span().of(scene.source()).endsWith(code.fence())
                    ? Optional.of(LAST_LINE)
                    : Optional.empty();
        }
        return lacksLineEnding
                        && scene.node() instanceof Block.HtmlBlock
                        && scene.isInListItem()
                        && symptom.spacing().isPresent()
                ? Optional.of(RAW_ON_A_NEW_LINE)
                : Optional.empty();
    }

    private static Ruling ruling(String id, String question, String answer, String rule, String markdown, String html) {
        return new Ruling(
                id,
                Ruling.Status.SPEC_SILENT,
                question,
                answer,
                "The specification fixes HTML only by example, and has no example of this.",
                new Example(markdown, Options.COMMONMARK, html),
                List.of(),
                List.of(rule));
    }
}
