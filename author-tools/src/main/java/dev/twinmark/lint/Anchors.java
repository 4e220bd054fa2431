package dev.twinmark.lint;

import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.model.tree.Block.FootnoteDefinition;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HtmlBlock;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Inline.CodeSpan;
import dev.twinmark.model.tree.Inline.HtmlInline;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.MathSpan;
import dev.twinmark.model.tree.Inline.Text;
import dev.twinmark.model.tree.Node;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The fragments that lead somewhere in a document: the ids that GitHub gives its headings, and those that it writes itself. */
final class Anchors {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("(?i)[\\s\"'](?:id|name)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]++))");
    private static final Pattern HTML_HEADING = Pattern.compile("(?is)<h[1-6](?:\\s[^<>]*+)?>(.{0,1000}?)</h[1-6]>");
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
    private static final Pattern EXPLICIT = Pattern.compile("\\{:? ?#([^\\s{}]++)[^{}]*+}");
    private static final Pattern DROPPED = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}\\p{Nl}\\p{Pc} -]");
    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]");

    private static final String GITHUB_PREFIX = "user-content-";

    private final Set<String> ids = new LinkedHashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Map<String, String> byLetters = new HashMap<>();

    Anchors(Parse parse) {
        Source source = parse.source();
        parse.document().walk().forEach(node -> {
            if (node instanceof Heading) {
                addHeading(words(node));
            } else if (node instanceof HtmlBlock || node instanceof HtmlInline) {
                source.find(ATTRIBUTE, node.span())
                        .forEach(found -> add(found.group(found.start(1) >= 0 ? 1 : found.start(2) >= 0 ? 2 : 3)));
            } else if (node instanceof FootnoteDefinition footnote) {
                add("fn-" + footnote.label());
                add("fnref-" + footnote.label());
            } else if (node instanceof Text text && text.literal().contains("{")) {
                EXPLICIT.matcher(text.literal()).results().forEach(found -> add(found.group(1)));
            }
            if (node instanceof HtmlBlock || node instanceof Paragraph) {
                source.find(HTML_HEADING, node.span())
                        .forEach(found -> addHeading(TAG.matcher(found.group(1)).replaceAll("")));
            }
        });
    }

    private static String words(Node node) {
        if (node instanceof Text text) {
            return text.literal();
        } else if (node instanceof CodeSpan code) {
            return code.literal();
        } else if (node instanceof MathSpan math) {
            return math.literal();
        }
        return node instanceof Image
                ? ""
                : node.children().stream().map(Anchors::words).collect(Collectors.joining());
    }

    /** Renderers differ on the space that an image or a tag leaves at either end, so both forms count. */
    void addHeading(String words) {
        String id = slug(words);
        int earlier = repeats.merge(id, 1, Integer::sum) - 1;
        String suffix = earlier == 0 ? "" : "-" + earlier;
        add(id + suffix);
        add(slug(words.strip()) + suffix);
    }

    private static String slug(String words) {
        return DROPPED.matcher(words.toLowerCase(Locale.ROOT)).replaceAll("").replace(' ', '-');
    }

    private void add(String id) {
        ids.add(comparable(id));
        byLetters.putIfAbsent(letters(id), id);
    }

    /** GitHub's pages find an anchor in any case, and with or without their own prefix. */
    private static String comparable(String id) {
        String plain = id.toLowerCase(Locale.ROOT).replace("\uFE0F", "");
        return plain.startsWith(GITHUB_PREFIX) ? plain.substring(GITHUB_PREFIX.length()) : plain;
    }

    private static String letters(String id) {
        return MARKS.matcher(comparable(id)).replaceAll("");
    }

    boolean has(String fragment) {
        return ids.contains(comparable(fragment));
    }

    Optional<String> nearest(String fragment) {
        return Optional.ofNullable(byLetters.get(letters(fragment))).or(() -> Nearest.to(comparable(fragment), ids));
    }
}
