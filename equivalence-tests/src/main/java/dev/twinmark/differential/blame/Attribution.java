package dev.twinmark.differential.blame;

import dev.twinmark.differential.html.Token;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Layer;
import dev.twinmark.model.trace.Match;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Goes from a symptom and its scene to the id of a rule. */
final class Attribution {
    /** The characters that are dealt with before any other rule sees them. */
    static final Map<Trait, String> INPUT_RULES = Map.of(
            Trait.BYTE_ORDER_MARK, "input.bom", Trait.NUL, "input.nul", Trait.CARRIAGE_RETURN, "input.line-ending");

    /** These leave nothing in the tree but text. */
    private static final List<String> DECODING_RULES =
            List.of("escape.backslash", "reference.named", "reference.numeric");

    private Attribution() {}

    /** The rule for a character that a shrunk document could not do without. */
    static Optional<String> ofInput(String markdown) {
        return Trait.in(markdown).stream()
                .filter(trait -> trait != Trait.BYTE_ORDER_MARK || markdown.startsWith("\uFEFF"))
                .flatMap(trait -> Optional.ofNullable(INPUT_RULES.get(trait)).stream())
                .findFirst();
    }

    /** Where there is no HTML to go by: the rule of the last construct, or else of what came nearest to being one. */
    static String ofDocument(Trace trace) {
        Optional<String> construct = trace.document()
                .walk()
                .filter(node -> !(node instanceof Block.Document
                        || node instanceof Block.Paragraph
                        || node instanceof Inline.Text))
                .map(Node::rule)
                .reduce((earlier, later) -> later);
        return construct
                .or(() -> trace.fired().stream()
                        .map(Match::rule)
                        .filter(DECODING_RULES::contains)
                        .findFirst())
                .or(() -> trace.nearMisses().stream().map(Match::rule).findFirst())
                .orElseGet(() -> trace.document()
                        .walk()
                        .map(Node::rule)
                        .reduce((earlier, later) -> later)
                        .orElseThrow());
    }

    /** Since nothing in a shrunk document is there by chance, a special character or an extension in it comes first. */
    static String ofShrunk(Symptom symptom, Scene scene) {
        String rule = of(symptom, scene);
        boolean isCore = Catalogue.rule(rule)
                .filter(entry -> entry.layer() != Layer.EXTENSION)
                .isPresent();
        return ofInput(scene.source())
                .or(() -> Suspects.EXTENSIONS.stream()
                        .filter(suspect -> isCore && scene.shows(suspect))
                        .findFirst())
                .orElse(rule)
                .replace("!", "");
    }

    static String of(Symptom symptom, Scene scene) {
        return scene.blame(suspects(symptom, scene)).orElse(scene.node().rule());
    }

    private static List<String> suspects(Symptom symptom, Scene scene) {
        Token expected = symptom.expected();
        Token actual = symptom.actual();
        if (symptom.spacing().isPresent() && symptom.attribute().isEmpty()) {
            return ofSpacing(scene);
        }
        if (scene.node() instanceof Block.HtmlBlock || scene.node() instanceof Inline.HtmlInline) {
            return scene.shows("tagfilter")
                    ? List.of("tagfilter")
                    : Suspects.missing(scene.node() instanceof Block ? "raw block" : "raw inline");
        }
        if (symptom.attribute().isPresent()) {
            return Suspects.attribute(symptom.attribute().get());
        }
        if (opensConstruct(expected)) {
            return isEmphasis(expected) ? ofMissingEmphasis(expected, scene) : Suspects.missing(expected.value());
        }
        if (isRawHtml(actual, scene)) {
            return Suspects.inventedRawHtml(scene.lineFromNext('<'), !(scene.node() instanceof Inline.Text));
        }
        if (differsInTightness(symptom, scene)) {
            return List.of("list.tightness");
        }
        if (expected.type() == Token.Type.CLOSE && expected.value().matches("ul|ol|blockquote|em|strong|tr")) {
            return Suspects.extent(expected.value());
        }
        if (opensConstruct(actual)) {
            return isEmphasis(actual) ? ofInventedEmphasis(scene) : ofInvented(actual, scene);
        }
        if (actual.type() == Token.Type.CLOSE
                && !(scene.node() instanceof Inline.Text && isLeaf(actual))
                && !actual.value().equals("code")) {
            return Suspects.extent(actual.value());
        }
        if (expected.type() == Token.Type.CLOSE && scene.node() instanceof Block.Heading) {
            return List.of("atx.closing", scene.node().rule());
        }
        if (expected.type() == Token.Type.END
                || (expected.isTag() && !expected.value().equals("code"))) {
            return Suspects.extent(expected.type() == Token.Type.END ? "p" : expected.value());
        }
        return Suspects.content(scene.node().rule());
    }

    /** Spacing is the business of what surrounds it more often than of the node that holds it. */
    private static List<String> ofSpacing(Scene scene) {
        Node node = scene.node();
        String written = node.span().of(scene.source());
        if (node instanceof Inline.Text || node instanceof Inline.SoftBreak) {
            return List.of(
                    "reference.numeric",
                    "reference.named",
                    "paragraph.indentation",
                    "break.soft",
                    "atx.heading",
                    "setext.heading",
                    "table.cell",
                    "text");
        }
        boolean hasLineOfSpaces = (written + "\n").matches("(?s).*\n *\n.*") && !written.contains("\t");
        return node instanceof Block && hasLineOfSpaces && scene.isInListItem()
                ? List.of("item.continuation")
                : node instanceof Block.HtmlBlock
                        ? List.of("line.split-tab", "html.block")
                        : Suspects.content(node.rule());
    }

    /** An unusual character beside a delimiter can only matter to whether that delimiter opens or closes. */
    private static List<String> ofMissingEmphasis(Token tag, Scene scene) {
        String source = scene.source();
        Span span = scene.node().span();
        int width = tag.value().equals("em") ? 1 : 2;
        if (isUnusual(source, span.start() - 1) || isUnusual(source, span.start() + width)) {
            return List.of("emphasis.can-open");
        }
        return isUnusual(source, span.end()) || isUnusual(source, span.end() - width - 1)
                ? List.of("emphasis.can-close")
                : Suspects.missing(tag.value());
    }

    private static boolean isUnusual(String source, int index) {
        return index >= 0
                && index < source.length()
                && Trait.of(source.charAt(index)).isPresent();
    }

    /** The subject's opener is the next delimiter; if the model lets that one open, the closer is in question. */
    private static List<String> ofInventedEmphasis(Scene scene) {
        if (scene.showsAtPosition("!emphasis.can-open")) {
            return List.of("emphasis.can-open");
        }
        boolean someRunCloses = scene.showsAfterPosition("emphasis.can-close");
        return someRunCloses ? Suspects.invented("em") : List.of("emphasis.can-close");
    }

    private static List<String> ofInvented(Token tag, Scene scene) {
        if (tag.value().equals("a")
                && !scene.source().startsWith("[", scene.position())
                && !scene.source().startsWith("<", scene.position())) {
            boolean email = tag.attributes().stream()
                    .anyMatch(attribute -> attribute.value().startsWith("mailto:"));
            return email ? List.of("autolink.bare-email") : List.of("!autolink.domain", "autolink.web");
        }
        boolean titled =
                tag.attributes().stream().anyMatch(attribute -> attribute.name().equals("title"));
        return Suspects.invented(tag.value()).stream()
                .filter(suspect -> titled || !suspect.equals("!title"))
                .toList();
    }

    private static boolean isEmphasis(Token tag) {
        return tag.value().equals("em") || tag.value().equals("strong");
    }

    private static boolean opensConstruct(Token token) {
        return token.type() == Token.Type.OPEN && !token.value().equals("p");
    }

    private static boolean isLeaf(Token token) {
        return token.value().matches("p|h\\d|t[dh]");
    }

    /** Whether the subject passed on as markup what the source has as text. */
    private static boolean isRawHtml(Token token, Scene scene) {
        String source = scene.source().toLowerCase(Locale.ROOT);
        return token.type() == Token.Type.BRACKET
                || (token.isTag()
                        && source.matches(
                                "(?s).*" + (token.type() == Token.Type.OPEN ? "<" : "</") + token.value() + "\\b.*"));
    }

    /** Whether one side wraps an item's text in a paragraph and the other does not. */
    private static boolean differsInTightness(Symptom symptom, Scene scene) {
        boolean expectedOpens = symptom.expected().type() == Token.Type.OPEN;
        Token paragraph = expectedOpens ? symptom.expected() : symptom.actual();
        Token other = expectedOpens ? symptom.actual() : symptom.expected();
        return paragraph.type() == Token.Type.OPEN
                && paragraph.value().equals("p")
                && other.type() == Token.Type.TEXT
                && scene.isInListItem();
    }
}
