package dev.twinmark.internal.html;

import dev.twinmark.AttributeProvider;
import dev.twinmark.Image;
import dev.twinmark.Inline;
import dev.twinmark.Link;
import dev.twinmark.Node;
import dev.twinmark.RawHtml;
import dev.twinmark.UrlRewriter;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;

/** Writes opening tags. Every URL and attribute passes through here, so this is where hooks meet safe mode. */
final class TagWriter {
    private static final Set<String> URL_ATTRIBUTES = Set.of(
            "href", "src", "cite", "action", "formaction", "poster", "data", "background", "longdesc", "xlink:href");
    private static final Set<String> URL_LIST_ATTRIBUTES = Set.of("srcset", "ping");

    private final StringBuilder out;
    private final Options options;
    private final RenderOptions rendering;
    /** The attributes of the open tag. They are collected only if a hook is to see them. */
    private final Map<String, String> attributes = new LinkedHashMap<>();

    private String tag = "";

    TagWriter(StringBuilder out, Options options, RenderOptions rendering) {
        this.out = out;
        this.options = options;
        this.rendering = rendering;
    }

    TagWriter open(String tag) {
        this.tag = tag;
        out.append('<').append(tag);
        return this;
    }

    TagWriter attribute(String name, String value) {
        if (rendering.attributeProviders().isEmpty()) {
            write(name, value);
        } else {
            attributes.put(name, value);
        }
        return this;
    }

    TagWriter attributeUnlessEmpty(String name, String value) {
        return value.isEmpty() ? this : attribute(name, value);
    }

    /** Lets the hooks edit the attributes, and ends the tag. */
    void close(Node node, String ending) {
        for (AttributeProvider provider : rendering.attributeProviders()) {
            provider.provide(node, tag, attributes);
        }
        if (!attributes.isEmpty()) {
            attributes.forEach((name, value) -> write(name, checked(name, value)));
            attributes.clear();
        }
        out.append(ending);
    }

    /** A node's URL as it is written: rewritten, checked and percent-encoded. */
    String url(Node node, String destination) {
        String url = destination;
        if (node instanceof Link || node instanceof Image) {
            for (UrlRewriter rewriter : rendering.urlRewriters()) {
                url = Objects.requireNonNull(rewriter.rewrite(url, (Inline) node), "A UrlRewriter returned null");
            }
        }
        url = Strings.wellFormed(url);
        return options.urls().allows(url, node instanceof Image) ? HtmlEscapes.url(url) : "";
    }

    private void write(String name, String value) {
        out.append(' ').append(name).append("=\"");
        HtmlEscapes.text(out, value);
        out.append('"');
    }

    private String checked(String name, String unchecked) {
        if (name == null || !isAttributeName(name)) {
            throw new IllegalArgumentException("An AttributeProvider gave '" + name + "', which is no attribute name");
        }
        String value =
                Strings.wellFormed(Objects.requireNonNull(unchecked, () -> "The attribute " + name + " is null"));
        String key = name.toLowerCase(Locale.ROOT);
        if (options.rawHtml() != RawHtml.ALLOW && (key.startsWith("on") || key.equals("srcdoc"))) {
            throw new IllegalArgumentException(
                    "An AttributeProvider gave '" + name + "', which runs scripts and so needs RawHtml.ALLOW");
        }
        boolean image = tag.equals("img") && key.startsWith("src");
        if (URL_ATTRIBUTES.contains(key) && !options.urls().allows(value, image)) {
            return "";
        }
        return URL_LIST_ATTRIBUTES.contains(key) && !allowsEach(value, image) ? "" : value;
    }

    private boolean allowsEach(String list, boolean image) {
        for (StringTokenizer urls = new StringTokenizer(list, ", \t\n\f\r"); urls.hasMoreTokens(); ) {
            if (!options.urls().allows(urls.nextToken(), image)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAttributeName(String name) {
        return !name.isEmpty()
                && Ascii.isLetter(name.charAt(0))
                && name.chars().allMatch(c -> Ascii.isAlphanumeric(c) || "-_:.".indexOf(c) >= 0);
    }
}
