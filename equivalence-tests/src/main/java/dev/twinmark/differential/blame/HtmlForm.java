package dev.twinmark.differential.blame;

import dev.twinmark.differential.html.Token;
import dev.twinmark.model.catalogue.Example;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Node;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    private static final Ruling EMPTY_TITLE = ruling(
            "html-empty-title",
            "Does an empty title give an attribute?",
            "No.",
            "title",
            "[a](b '')\n",
            "<p><a href=\"b\">a</a></p>\n");

    private static final Pattern UNUSUAL_INFO = Pattern.compile("^language-|[^ -~]");
    private static final Pattern ENDS_IN_EMPTY_TITLE = Pattern.compile("\\s(\"\"|''|\\(\\))\\s*\\)?\\z");

    private HtmlForm() {}

    /** The ruling that the symptom comes down to, if it is one of these. */
    static Optional<Ruling> behind(Symptom symptom, Scene scene) {
        Token actual = symptom.actual();
        String attribute = symptom.attribute().orElse("");
        String textThatFollows = actual.type() == Token.Type.TEXT ? actual.value() : "";
        boolean lacksLineEnding = symptom.expected().value().equals("\n" + textThatFollows);
        if (scene.node() instanceof Block.FencedCode code) {
            if (attribute.equals("class") && UNUSUAL_INFO.matcher(code.info()).find()) {
                return Optional.of(CODE_CLASS);
            }
            if (lacksLineEnding && endsTheInput(code, scene.source())) {
                return Optional.of(LAST_LINE);
            }
        }
        if (attribute.equals("title")
                && actual.attributes().contains(new Token.Attribute("title", ""))
                && hasEmptyTitle(scene)) {
            return Optional.of(EMPTY_TITLE);
        }
        boolean rawBlockInItem = scene.node() instanceof Block.HtmlBlock && scene.isInListItem();
        return Optional.of(RAW_ON_A_NEW_LINE)
                .filter(ruling ->
                        rawBlockInItem && lacksLineEnding && symptom.spacing().isPresent());
    }

    private static boolean endsTheInput(Block.FencedCode code, String source) {
        String lastLine = code.literal().lines().reduce("", (earlier, later) -> later);
        return code.span().end() == source.length() && !lastLine.isEmpty() && source.endsWith(lastLine);
    }

    private static boolean hasEmptyTitle(Scene scene) {
        Stream<Node> holders =
                Stream.concat(Stream.of(scene.node()), scene.trace().document().all(Block.Definition.class));
        return holders.anyMatch(node ->
                ENDS_IN_EMPTY_TITLE.matcher(node.span().of(scene.source())).find());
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
