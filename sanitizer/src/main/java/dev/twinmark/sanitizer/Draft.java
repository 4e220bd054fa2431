package dev.twinmark.sanitizer;

import dev.twinmark.Document;
import dev.twinmark.HtmlBlock;
import dev.twinmark.HtmlInline;
import dev.twinmark.Markdown;
import dev.twinmark.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * A document's HTML before it is cleaned, in which the renderer's own tags can be told from raw ones.
 *
 * <p>The tree is rendered with a numbered placeholder for each piece of raw HTML, so every tag in that output is the
 * renderer's. Each is put aside and leaves {@code <name KEY="number">}; then the raw HTML takes its places. The key is
 * random, so a document cannot write it. A raw tag that is left open can swallow one, but gains nothing by that: all it
 * can become is the tag that was put aside.
 */
final class Draft {
    private static final String KEY = "twinmark[0-9a-f]{32}";
    private static final Pattern PLACEHOLDER = Pattern.compile("(" + KEY + ")[bi](\\d{1,9});");

    /** A block's placeholder is in a paragraph where the renderer escapes raw HTML. */
    private static final Pattern PLACEHOLDER_OR_TAG = Pattern.compile("(?:<p>)?(" + KEY + ")b(\\d{1,9});(?:</p>)?\n?"
            + "|(" + KEY + ")i(\\d{1,9});"
            + "|<([a-zA-Z][a-zA-Z0-9-]*+)(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>");

    private static final Pattern KEYED_TAG = Pattern.compile("<[a-zA-Z0-9-]++ (" + KEY + ")=\"(\\d{1,9})\" ?/?>");
    private static final Pattern OWN_ATTRIBUTE = Pattern.compile(" (href|src|id)=\"([^\"]*+)\"");
    private static final Pattern OPAQUE_TAG =
            Pattern.compile("<(/?)(" + String.join("|", Policy.OPAQUE) + ")(?![^\\s/>])", Pattern.CASE_INSENSITIVE);

    /** Gives the URL to write in one of the renderer's tags. */
    interface UrlCheck {
        String apply(String element, String attribute, String url);
    }

    private record OwnTag(String name, String html) {}

    private enum Origin {
        RENDERER,
        RAW_INLINE,
        RAW_BLOCK
    }

    private record Part(Origin origin, String html) {}

    final String key = "twinmark" + UUID.randomUUID().toString().replace("-", "");

    private final List<String> literals = new ArrayList<>();
    private final List<OwnTag> ownTags = new ArrayList<>();
    private final String rendered;

    Draft(Markdown markdown, Document document) {
        rendered = markdown.toHtml(document.transform(this::placeholder));
    }

    /** Puts the renderer's tags aside, and raw HTML in its places. */
    private List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        String html = rendered;
        StringBuilder own = new StringBuilder();
        int copied = 0;
        for (Matcher found = PLACEHOLDER_OR_TAG.matcher(html); found.find(); ) {
            boolean block = key.equals(found.group(1));
            if (found.group(5) != null) {
                own.append(html, copied, found.start()).append(putAside(found.group(5), found.group()));
                copied = found.end();
            } else if (block || key.equals(found.group(3))) {
                parts.add(new Part(
                        Origin.RENDERER, own.append(html, copied, found.start()).toString()));
                String literal = literals.get(Integer.parseInt(found.group(block ? 2 : 4)));
                parts.add(new Part(block ? Origin.RAW_BLOCK : Origin.RAW_INLINE, literal));
                own.setLength(0);
                copied = found.end();
            }
        }
        parts.add(new Part(
                Origin.RENDERER, own.append(html, copied, html.length()).toString()));
        return parts;
    }

    private Node placeholder(Node node) {
        if (node instanceof HtmlInline inline) {
            literals.add(inline.literal());
            return HtmlInline.of(key + "i" + (literals.size() - 1) + ";");
        } else if (node instanceof HtmlBlock block) {
            literals.add(block.literal());
            return HtmlBlock.of(key + "b" + (literals.size() - 1) + ";\n");
        }
        return node;
    }

    /** Raw HTML within a tag, as in an image's description, is text. */
    private String filled(String tag) {
        return replace(
                PLACEHOLDER, tag, found -> key.equals(found.group(1)) ? literalAsText(found.group(2)) : found.group());
    }

    private String literalAsText(String number) {
        return escape(literals.get(Integer.parseInt(number)));
    }

    private String putAside(String name, String tag) {
        ownTags.add(new OwnTag(name, filled(tag)));
        return "<" + name + " " + key + "=\"" + (ownTags.size() - 1) + (tag.endsWith("/>") ? "\"/>" : "\">");
    }

    boolean hasRawHtml() {
        return rendered.contains(key);
    }

    int ownElements() {
        int count = 0;
        for (int at = rendered.indexOf('<'); at >= 0; at = rendered.indexOf('<', at + 1)) {
            count += rendered.startsWith("</", at) ? 0 : 1;
        }
        return count;
    }

    /** With raw HTML as it was written, but for a {@code <title>} or the like that would hide the blocks after it. */
    String html() {
        List<Part> parts = parts();
        String[] html = new String[parts.size()];
        Set<String> closedLater = new HashSet<>();
        for (int i = html.length - 1; i >= 0; i--) {
            Part part = parts.get(i);
            boolean own = part.origin == Origin.RENDERER;
            if (own ? part.html.contains(">\n") : part.origin == Origin.RAW_BLOCK) {
                closedLater.clear();
            }
            html[i] = own ? part.html : escapeUnclosed(part.html, closedLater);
        }
        return String.join("", html);
    }

    private static String escapeUnclosed(String raw, Set<String> closedLater) {
        Matcher tag = OPAQUE_TAG.matcher(raw);
        List<Integer> unclosed = new ArrayList<>();
        for (int at = raw.lastIndexOf('<'); at >= 0; at = raw.lastIndexOf('<', at - 1)) {
            if (tag.region(at, raw.length()).lookingAt()) {
                String name = tag.group(2).toLowerCase(Locale.ROOT);
                if (!tag.group(1).isEmpty()) {
                    closedLater.add(name);
                } else if (!closedLater.contains(name) || name.equals("plaintext")) {
                    unclosed.add(at);
                }
            }
        }
        StringBuilder html = new StringBuilder();
        int copied = 0;
        for (int i = unclosed.size() - 1; i >= 0; i--) {
            html.append(raw, copied, unclosed.get(i)).append("&lt;");
            copied = unclosed.get(i) + 1;
        }
        return html.append(raw, copied, raw.length()).toString();
    }

    /** The finished HTML with all raw HTML as text. It keeps nothing for a tag, so any number of them fit. */
    String escapedHtml(UrlCheck urls) {
        return replace(PLACEHOLDER_OR_TAG, rendered, found -> {
            if (found.group(5) != null) {
                return checked(new OwnTag(found.group(5), filled(found.group())), urls);
            } else if (key.equals(found.group(1))) {
                return literalAsText(found.group(2));
            }
            return key.equals(found.group(3)) ? literalAsText(found.group(4)) : found.group();
        });
    }

    /** The renderer's start tag for which an element stands, or the empty string if the element is raw HTML. */
    String ownTag(Element element) {
        if (!element.hasAttr(key)) {
            return "";
        }
        OwnTag tag = ownTags.get(Integer.parseInt(element.attr(key)));
        return tag.name.equalsIgnoreCase(element.tagName()) ? tag.html : "";
    }

    long ownTagsSize() {
        return ownTags.stream().mapToLong(tag -> tag.html.length()).sum();
    }

    Set<String> ownIds() {
        Set<String> ids = new HashSet<>();
        for (OwnTag tag : ownTags) {
            for (Matcher attribute = OWN_ATTRIBUTE.matcher(tag.html); attribute.find(); ) {
                if (attribute.group(1).equals("id")) {
                    ids.add(Parser.unescapeEntities(attribute.group(2), true));
                }
            }
        }
        return ids;
    }

    /** Puts the renderer's tags back into cleaned HTML. */
    String restore(String cleaned, UrlCheck urls) {
        return replace(
                KEYED_TAG,
                cleaned,
                found -> key.equals(found.group(1))
                        ? checked(ownTags.get(Integer.parseInt(found.group(2))), urls)
                        : found.group());
    }

    private static String checked(OwnTag tag, UrlCheck urls) {
        return replace(OWN_ATTRIBUTE, tag.html, attribute -> {
            String name = attribute.group(1);
            String value = attribute.group(2);
            String url = value.indexOf('&') < 0 ? value : Parser.unescapeEntities(value, true);
            String checked = name.equals("id") ? url : urls.apply(tag.name, name, url);
            return checked.equals(url) ? attribute.group() : " " + name + "=\"" + escape(checked) + "\"";
        });
    }

    private static String replace(Pattern pattern, String text, Function<Matcher, String> replacement) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Matcher found = pattern.matcher(text); found.find(); ) {
            String replaced = replacement.apply(found);
            if (!replaced.equals(found.group())) {
                out.ensureCapacity(text.length());
                out.append(text, copied, found.start()).append(replaced);
                copied = found.end();
            }
        }
        return copied == 0 ? text : out.append(text, copied, text.length()).toString();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
