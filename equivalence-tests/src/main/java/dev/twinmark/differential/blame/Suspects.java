package dev.twinmark.differential.blame;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For each symptom, the rules that can cause it, the most specific first. The first that the trace shows at the place is
 * blamed: {@code rule} if it fired there, and {@code !rule} if it narrowly missed. The last of a list is blamed if none is.
 */
final class Suspects {
    private static final String DECODING = "escape.backslash reference.numeric reference.named !reference.numeric"
            + " !reference.named !escape.backslash ";
    private static final String HTML_BLOCKS =
            "html.comment html.instruction html.cdata html.declaration html.verbatim html.block-tag html.lone-tag ";
    private static final String TAGS =
            "tag.comment tag.instruction tag.cdata tag.declaration tag.attribute tag.closing tag.open ";
    private static final String PAIRING = "!emphasis.multiple-of-three emphasis.multiple-of-three emphasis.no-overlap ";
    private static final String CONTINUATION =
            "paragraph.laziness !paragraph.interruption.item line.split-tab !item.blank-start item.blank-start ";

    /** The model has this element, and the subject has not. */
    private static final Map<String, String> MISSING = Map.ofEntries(
            entry("em", PAIRING + "emphasis"),
            entry("strong", PAIRING + "emphasis.strong"),
            entry(
                    "a",
                    "autolink.uri autolink.email !autolink.domain autolink.web autolink.bare-email !link.no-links-inside"
                            + " destination.parentheses title destination.angled link.inline link.collapsed link.full link.shortcut link"),
            entry("h", "setext.after-definitions setext.heading atx.heading"),
            entry("hr", "!setext.after-definitions setext.after-definitions thematic-break"),
            entry("ul", "paragraph.interruption.item item.bullet"),
            entry("ol", "paragraph.interruption.item item.number"),
            entry("li", "item"),
            entry("input", "tasklist"),
            entry("table", "table.delimiter-row table"),
            entry("raw block", HTML_BLOCKS + "html.block"),
            entry("raw inline", TAGS + "html.inline"));

    /** The subject has this element, and the model has not. */
    private static final Map<String, String> INVENTED = Map.ofEntries(
            entry("em", "!emphasis.multiple-of-three emphasis.no-overlap !emphasis.pairing"),
            entry(
                    "a",
                    "!label.length !link.no-links-inside !destination.parentheses !autolink.domain !autolink.uri !autolink.email"
                            + " !autolink.web !autolink.bare-email !title !destination.angled !destination.bare !link.inline !label"
                            + " !definition !label.matching link"),
            entry("h", "!setext.after-definitions !setext.not-lazy !atx.heading !setext.underline setext.heading"),
            entry("hr", "thematic-break"),
            entry("li", "!paragraph.interruption.item !list.same-type !item.number !item.bullet item"),
            entry("blockquote", "quote.marker"),
            entry("pre", "!code.fenced line.split-tab item.padding quote.marker !math.block code.indented"),
            entry("code", "!math.inline !math.display code-span"),
            entry("br", "!break.backslash break.spaces"),
            entry("del", "!strikethrough.run strikethrough"),
            entry("table", "!table.delimiter-row table"),
            entry("tr", "table.row"),
            entry("td", "table.escaped-pipe table.cell"),
            entry("input", "tasklist"),
            entry("sup", "!footnote.label footnote.reference"),
            entry("section", "!footnote.label footnote.definition"),
            entry("div", "alert"));

    /** The subject has raw HTML that starts like this, and the model has not: the suspects in a block, and inline. */
    private static final List<RawHtml> INVENTED_RAW = List.of(
            new RawHtml("<!--.*", "html.comment", "tag.comment"),
            new RawHtml("<!\\[.*", "html.cdata", "tag.cdata"),
            new RawHtml("<!.*", "html.declaration", "tag.declaration"),
            new RawHtml("<\\?.*", "html.instruction", "tag.instruction"),
            new RawHtml("</[^>]*>\\s*", "html.lone-tag", "tag.closing"),
            new RawHtml("</.*", "html.block-tag", "tag.closing"),
            new RawHtml("<[^>]*>\\s*", "html.lone-tag", "!tag.attribute tag.open"),
            new RawHtml(".*", "html.block-tag", "!tag.attribute tag.open"));

    private record RawHtml(String pattern, String asBlock, String inline) {}

    /** Both have this element, and end it at different places. */
    private static final Map<String, String> EXTENT = Map.ofEntries(
            entry(
                    "p",
                    CONTINUATION
                            + "html.end-marker !destination.parentheses !title !label.length !definition definition paragraph.continuation paragraph.interruption paragraph"),
            entry("li", CONTINUATION + "!item.continuation item.continuation item"),
            entry("ul", "!list.same-type " + CONTINUATION + "!item.continuation list"),
            entry("blockquote", "paragraph.laziness !paragraph.laziness quote"),
            entry("em", "!emphasis.multiple-of-three emphasis.pairing"),
            entry("tr", "table.escaped-pipe table.row"));

    /** Both have this element, and the attribute differs. */
    private static final Map<String, String> ATTRIBUTE = Map.ofEntries(
            entry(
                    "href",
                    "string.autolink autolink.trailing " + DECODING + "autolink.uri autolink.email autolink.web"
                            + " autolink.bare-email footnote.reference destination.angled destination.bare link"),
            entry("title", DECODING + "!definition.title !definition title definition.title"),
            entry("alt", "image"),
            entry("checked", "tasklist"),
            entry("start", "item.number"),
            entry("align", "table.delimiter-row"));

    /** The characters differ inside a node that was made by this rule. */
    private static final Map<String, String> CONTENT = Map.ofEntries(
            entry(
                    "text",
                    "smart.quotes smart.dashes smart.ellipsis " + DECODING
                            + "atx.closing !atx.closing table.escaped-pipe"
                            + " !tasklist tasklist link.shortcut !definition definition text"),
            entry("code-span", "table.escaped-pipe code-span.padding code-span"),
            entry("code.fenced", "line.split-tab !fence.closing fence.content code.fenced"),
            entry("code.indented", "line.split-tab code.indented"));

    /** Elements that have the suspects of another. */
    private static final Map<String, String> ALIKE =
            Map.of("strong", "em", "img", "a", "src", "href", "ol", "ul", "ul", "li", "th", "td", "tbody", "tr");

    /** Where one of these plays a part in a shrunk document, the extension is at fault and not the core rule that it upset. */
    static final List<String> EXTENSIONS = words("tasklist footnote.definition footnote.reference footnote.label"
            + " !footnote.label table.delimiter-row strikethrough.run autolink.web autolink.bare-email alert math.block"
            + " math.display math.inline front-matter");

    private Suspects() {}

    static List<String> missing(String element) {
        return words(MISSING.get(withoutLevel(element)));
    }

    static List<String> invented(String element) {
        return orAlike(INVENTED, withoutLevel(element));
    }

    static List<String> inventedRawHtml(String line, boolean block) {
        return INVENTED_RAW.stream()
                .filter(raw -> line.matches("(?s)" + raw.pattern()))
                .findFirst()
                .map(raw -> words(block ? raw.asBlock() : raw.inline()))
                .orElseThrow();
    }

    static List<String> extent(String element) {
        return orAlike(EXTENT, element);
    }

    static List<String> attribute(String name) {
        return orAlike(ATTRIBUTE, name);
    }

    static List<String> content(String rule) {
        return words(CONTENT.get(rule));
    }

    /** Every rule that is named here. */
    static Stream<String> rules() {
        return Stream.concat(
                        Stream.of(MISSING, INVENTED, EXTENT, ATTRIBUTE, CONTENT)
                                .flatMap(table -> table.values().stream()),
                        Stream.concat(
                                EXTENSIONS.stream(),
                                INVENTED_RAW.stream().flatMap(raw -> Stream.of(raw.asBlock(), raw.inline()))))
                .flatMap(list -> words(list.replace("!", "")).stream());
    }

    private static List<String> orAlike(Map<String, String> table, String key) {
        return table.containsKey(key) || !ALIKE.containsKey(key)
                ? words(table.get(key))
                : orAlike(table, ALIKE.get(key));
    }

    private static String withoutLevel(String element) {
        return element.matches("h\\d+") ? "h" : element;
    }

    private static List<String> words(@Nullable String list) {
        return list == null ? List.of() : List.of(list.split(" "));
    }
}
