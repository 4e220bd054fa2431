package dev.twinmark.sanitizer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;
import org.jspecify.annotations.Nullable;

/**
 * Takes one {@link Draft} through jsoup's parser and {@link Cleaner}.
 *
 * <p>A tree from which elements were removed can be one that no HTML spells: a browser would nest its tags in another
 * way, and have an end tag left over for the page. So the HTML is parsed and cleaned until it no longer changes.
 */
final class Cleaning {
    private static final int MAX_PASSES = 6;
    private static final long MAX_REPEATED = 1L << 20;

    /** An element costs about a kilobyte in jsoup's two trees. */
    private static final int MIN_ELEMENTS = 100_000;

    private static final int CHARACTERS_PER_ELEMENT = 16;

    /** No policy can allow this name, so the cleaner keeps only the content of an element that is given it. */
    private static final String UNWRAPPED = "x_";

    private final Draft draft;
    private final Cleaner cleaner;
    private final Urls urls;
    private final String idPrefix;
    private final String headingPrefix;

    /** The ids and names that were given the prefix, without it. Links to them follow. */
    private final Set<String> moved = new HashSet<>();

    Cleaning(Draft draft, Safelist policy, Urls urls, String idPrefix, String headingPrefix) {
        this.headingPrefix = headingPrefix;
        this.draft = draft;
        this.urls = urls;
        this.idPrefix = idPrefix;
        // The renderer's elements pass the cleaner under the key as their name, whatever the policy says of theirs.
        this.cleaner = new Cleaner(new Safelist() {
            @Override
            public boolean isSafeTag(String name) {
                return name.startsWith(draft.key) || policy.isSafeTag(name);
            }

            @Override
            public boolean isSafeAttribute(String name, Element element, Attribute attribute) {
                return name.startsWith(draft.key)
                        ? attribute.getKey().equals(draft.key)
                        : policy.isSafeAttribute(name, element, attribute)
                                && !attribute.getValue().contains(draft.key)
                                && urls.allows(name, attribute.getKey(), attribute.getValue());
            }
        });
    }

    /** The finished HTML. Raw HTML that does not come to rest, multiplies or makes too large a tree is shown as text. */
    String run(int sourceLength) {
        int maxElements = Math.max(MIN_ELEMENTS, sourceLength / CHARACTERS_PER_ELEMENT);
        if (!draft.hasRawHtml() || draft.ownElements() > maxElements) {
            return draft.escapedHtml(this::ownUrl);
        }
        String html = draft.html();
        long room = 2 * (html.length() + draft.ownTagsSize()) + MAX_REPEATED;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            Document dirty = parse(html, maxElements);
            if (dirty == null || sizeOfTags(dirty) > room) {
                break;
            }
            Element body = clean(dirty);
            String cleaned = body.html();
            if (cleaned.equals(html)) {
                moveIds(body);
                return draft.restore(body.html(), this::ownUrl);
            }
            html = cleaned;
        }
        return draft.escapedHtml(this::ownUrl);
    }

    /** Null as soon as there are too many elements: those that are reopened can be many more than the tags. */
    private static @Nullable Document parse(String html, int maxElements) {
        Document document = Document.createShell("");
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parseFragment(html, document.body(), "")) {
            int count = 0;
            for (Iterator<Element> elements = parser.iterator(); elements.hasNext(); elements.next()) {
                if (++count > maxElements) {
                    return null;
                }
            }
            document.body().appendChildren(new ArrayList<>(parser.completeFragment()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return document;
    }

    /** A formatting element that is left open is repeated in every later block, with its attributes. */
    private long sizeOfTags(Document dirty) {
        long size = 0;
        for (Element element : descendants(dirty.body())) {
            size += draft.ownTag(element).length();
            for (Attribute attribute : element.attributes()) {
                size += attribute.getKey().length() + attribute.getValue().length();
            }
        }
        return size;
    }

    private Element clean(Document dirty) {
        descendants(dirty.body()).forEach(this::prepare);
        Document clean = cleaner.clean(dirty);
        clean.outputSettings().prettyPrint(false);
        for (Element element : descendants(clean.body())) {
            if (element.tagName().startsWith(draft.key)) {
                element.tagName(element.tagName().substring(draft.key.length()));
            }
        }
        return clean.body();
    }

    private void prepare(Element element) {
        if (Policy.OPAQUE.contains(element.normalName())) {
            element.empty();
        } else if (!draft.ownTag(element).isEmpty()) {
            element.tagName(draft.key + element.tagName());
            return;
        }
        if (!element.tag().namespace().equals(Parser.NamespaceHtml) || isStrayItem(element)) {
            element.tagName(UNWRAPPED);
        }
    }

    /** An item outside a list would close the page's own item, and whatever is open within that. */
    private boolean isStrayItem(Element element) {
        return switch (element.normalName()) {
            case "li" -> !isKept(element.parent(), "ul") && !isKept(element.parent(), "ol");
            case "dt", "dd" -> !isKept(element.parent(), "dl");
            default -> false;
        };
    }

    private boolean isKept(@Nullable Element element, String name) {
        return element != null && (element.nameIs(name) || element.nameIs(draft.key + name));
    }

    private void moveIds(Element body) {
        List<Element> elements = descendants(body);
        for (Element element : elements) {
            for (String attribute : new String[] {"id", "name"}) {
                String value = element.attr(attribute);
                if (!value.isEmpty() && !value.startsWith(idPrefix)) {
                    element.attr(attribute, idPrefix + value);
                    moved.add(value);
                }
            }
        }
        Set<String> ownIds = draft.ownIds();
        moved.removeAll(ownIds);
        for (Element element : elements) {
            if (element.hasAttr("href")) {
                String url = follow(element.attr("href"));
                boolean toHeading = url.startsWith("#") && ownIds.contains(headingPrefix + decoded(url.substring(1)));
                element.attr("href", toHeading ? "#" + headingPrefix + url.substring(1) : url);
            }
        }
    }

    /** A URL in one of the renderer's tags, as it is to be written. */
    private String ownUrl(String element, String attribute, String url) {
        return !urls.allows(element, attribute, url) ? "" : attribute.equals("href") ? follow(url) : url;
    }

    private String follow(String url) {
        return url.startsWith("#") && moved.contains(decoded(url.substring(1)))
                ? "#" + idPrefix + url.substring(1)
                : url;
    }

    @SuppressWarnings("JdkObsolete") // Android has the overload with a Charset only from API 33.
    private static String decoded(String fragment) {
        try {
            return URLDecoder.decode(fragment.replace("+", "%2B"), "UTF-8");
        } catch (IllegalArgumentException | UnsupportedEncodingException notEncoded) {
            return fragment;
        }
    }

    private static List<Element> descendants(Element root) {
        List<Element> all = new ArrayList<>(root.getAllElements());
        return all.subList(1, all.size());
    }
}
