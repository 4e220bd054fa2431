package dev.twinmark.benchmarks.hostile;

import dev.twinmark.BlockQuote;
import dev.twinmark.BlockSyntax;
import dev.twinmark.Construct;
import dev.twinmark.CustomBlock;
import dev.twinmark.CustomInline;
import dev.twinmark.Emphasis;
import dev.twinmark.Extension;
import dev.twinmark.InlineSyntax;
import dev.twinmark.LinkTarget;
import dev.twinmark.Markdown;
import dev.twinmark.RawHtml;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The library's options as words, so that a finding can be printed and repeated. A later word wins. */
public record Settings(List<String> words) {
    public static final Settings NONE = new Settings(List.of());

    public static final List<String> EXTENSIONS =
            Arrays.stream(Extension.values()).map(Extension::id).toList();
    public static final List<String> READINGS = List.of(
            "setext-lines=single",
            "setext-lines=last",
            "setext-precedence=in-item",
            "setext-precedence=numbered",
            "setext-precedence=any",
            "underline-min=3",
            "break-interrupts=no",
            "definition-title=absorb",
            "definition-title=absorb-blank",
            "title-backslash=dropped");
    public static final List<String> OUTPUT =
            List.of("smart", "unsafe", "omit-html", "hardbreaks", "sourcepos", "heading-ids");
    public static final List<String> HOOKS =
            List.of("resolver", "inline-syntax", "delimiter-syntax", "block-syntax", "render-hooks");

    private static final String WITHOUT = "no-";
    public static final List<String> DISABLED = Arrays.stream(Construct.values())
            .map(construct -> WITHOUT + construct.name().toLowerCase(Locale.ROOT))
            .toList();

    private static final int LONGEST_MENTION = 20;

    public Settings with(String... more) {
        return with(List.of(more));
    }

    public Settings with(List<String> more) {
        return new Settings(
                Stream.concat(words.stream(), more.stream()).distinct().toList());
    }

    public Settings without(String word) {
        return new Settings(words.stream().filter(other -> !other.equals(word)).toList());
    }

    /** These settings and all that adds work: every extension and hook, smart punctuation, positions and ids. */
    public Settings withEverything() {
        return with(EXTENSIONS).with(HOOKS).with("smart", "sourcepos", "heading-ids");
    }

    public Markdown.Builder builder() {
        Markdown.Builder builder = Markdown.builder();
        words.forEach(word -> apply(word, builder));
        return builder;
    }

    private static void apply(String word, Markdown.Builder builder) {
        switch (word) {
            case "smart" -> builder.smart(true);
            case "unsafe" -> builder.unsafe();
            case "omit-html" -> builder.rawHtml(RawHtml.OMIT);
            case "hardbreaks" -> builder.softBreak(SoftBreakMode.HARD_BREAK);
            case "sourcepos" -> builder.sourcePositions(true);
            case "heading-ids" -> builder.headingIds(true).headingIdPrefix("user-");
            case "resolver" -> builder.referenceResolver(Settings::wikiPage);
            case "inline-syntax" ->
                builder.inlineSyntax('@', Settings::mention)
                        .inlineSyntax('%', (text, offset) -> InlineSyntax.Match.of(1, Text.of("percent")));
            case "delimiter-syntax" ->
                builder.delimiterSyntax('^', 1, 2, (length, children) -> CustomInline.of("raised", children));
            case "block-syntax" -> builder.blockSyntax('{', Settings::block).blockSyntax('>', line -> null);
            case "render-hooks" -> addRenderHooks(builder);
            default -> applyByName(word, builder);
        }
    }

    private static void applyByName(String word, Markdown.Builder builder) {
        if (word.contains("=")) {
            builder.reading(word);
        } else if (word.startsWith(WITHOUT)) {
            builder.disable(Construct.valueOf(word.substring(WITHOUT.length()).toUpperCase(Locale.ROOT)));
        } else {
            builder.extensions(Extension.named(word));
        }
    }

    private static Optional<LinkTarget> wikiPage(String label) {
        return label.startsWith("W") ? Optional.of(LinkTarget.of("/wiki/" + label, "")) : Optional.empty();
    }

    private static InlineSyntax.@Nullable Match mention(CharSequence text, int offset) {
        int end = offset + 1;
        while (end < text.length() && end - offset < LONGEST_MENTION && text.charAt(end) == 'u') {
            end++;
        }
        return end == offset + 1 ? null : InlineSyntax.Match.of(end - offset, CustomInline.of("mention"));
    }

    private static BlockSyntax.@Nullable Start block(CharSequence line) {
        return switch (line.length() == 2 ? line.charAt(1) : ' ') {
            case 'i' -> BlockSyntax.Start.containerIndented(1, blocks -> CustomBlock.of("indented", blocks));
            case 'c' -> BlockSyntax.Start.containerUntil("}"::equals, blocks -> CustomBlock.of("closed", blocks));
            case 'l' -> BlockSyntax.Start.leafUntil("}"::equals, literal -> CustomBlock.of("leaf"));
            default -> null;
        };
    }

    private static void addRenderHooks(Markdown.Builder builder) {
        builder.urlRewriter((url, node) -> "/out?" + url)
                .attributeProvider((node, tag, attributes) -> attributes.put("lang", "en"))
                .renderer(
                        BlockQuote.class,
                        (quote, out) -> out.html("<aside>").standard().html("</aside>"))
                .renderer(
                        Emphasis.class,
                        (emphasis, out) -> out.html("<i>").children().html("</i>"));
    }

    @Override
    public String toString() {
        return words.isEmpty() ? "CommonMark" : String.join(" ", words);
    }
}
