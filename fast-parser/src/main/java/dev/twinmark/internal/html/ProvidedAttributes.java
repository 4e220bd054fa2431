package dev.twinmark.internal.html;

import dev.twinmark.AttributeProvider;
import dev.twinmark.Node;
import dev.twinmark.RawHtml;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.output.SizeLimit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;

/** The attributes of one tag while providers edit them. This is where those hooks meet safe mode. */
final class ProvidedAttributes {
    private static final Set<String> URL_ATTRIBUTES = Set.of(
            "href", "src", "cite", "action", "formaction", "poster", "data", "background", "longdesc", "xlink:href");
    private static final Set<String> URL_LIST_ATTRIBUTES = Set.of("srcset", "ping");

    private final Options options;
    private final List<AttributeProvider.WithAncestors> providers;
    private final Ancestors ancestors;
    private final SizeLimit limit;
    private final Map<String, String> attributes = new LinkedHashMap<>();

    private String tag = "";
    /** The length of the values that the renderer gave. */
    private long ownLength;

    ProvidedAttributes(
            Options options, List<AttributeProvider.WithAncestors> providers, Ancestors ancestors, SizeLimit limit) {
        this.options = options;
        this.providers = providers;
        this.ancestors = ancestors;
        this.limit = limit;
    }

    void put(String name, String value) {
        attributes.put(name, value);
        ownLength += value.length();
    }

    /** Lets the providers edit the attributes, writes them, and forgets them. */
    void write(Node node, String name, HtmlBuffer out) {
        tag = name;
        for (int i = 0; i < providers.size(); i++) {
            providers.get(i).provide(node, name, attributes, ancestors);
        }
        if (!attributes.isEmpty()) {
            long added = -ownLength;
            for (Map.Entry<String, String> attribute : attributes.entrySet()) {
                String value = checked(attribute.getKey(), attribute.getValue());
                added += value.length();
                TagWriter.writeAttribute(attribute.getKey(), value, out);
            }
            limit.allow(added);
            attributes.clear();
        }
        ownLength = 0;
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
        for (int i = 1; i < name.length(); i++) {
            if (!Ascii.isAlphanumeric(name.charAt(i)) && "-_:.".indexOf(name.charAt(i)) < 0) {
                return false;
            }
        }
        return !name.isEmpty() && Ascii.isLetter(name.charAt(0));
    }
}
