package dev.twinmark.sanitizer;

import static java.util.Objects.requireNonNull;

import dev.twinmark.Document;
import dev.twinmark.Heading;
import dev.twinmark.LimitExceededException;
import dev.twinmark.Markdown;
import dev.twinmark.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jsoup.safety.Safelist;

/**
 * Renders untrusted Markdown with the harmless part of its raw HTML, much as GitHub does. An instance is immutable, and
 * safe to share between threads if its {@link Markdown} is.
 *
 * <pre>{@code
 * Sanitizer sanitizer = Sanitizer.of(Markdown.gfm());
 * String html = sanitizer.toHtml("Press <kbd onclick=run()>Esc</kbd>");
 * }</pre>
 *
 * <p>The policy is for raw HTML. What the renderer and its hooks write is kept, except that its URLs meet the
 * sanitiser's allow-list too. The {@code Markdown} need not allow raw HTML, and is safer if it does not.
 */
public final class Sanitizer {
    private final Markdown markdown;
    private final Safelist safelist;
    private final Urls urls;
    private final String idPrefix;
    private final String headingPrefix;

    private Sanitizer(Builder builder) {
        markdown = builder.markdown;
        safelist = new Safelist(builder.safelist);
        urls = builder.urls;
        idPrefix = builder.idPrefix;
        headingPrefix = headingPrefix(markdown);
    }

    /** A Markdown does not show its options, but the id that it gives a heading does. */
    private static String headingPrefix(Markdown markdown) {
        String id = markdown.outline(Document.of(Heading.of(1, Text.of("a"))))
                .get(0)
                .id();
        return id.isEmpty() ? "" : id.substring(0, id.length() - 1);
    }

    /**
     * Makes a sanitiser with the default policy.
     *
     * @param markdown parses and renders
     * @return the sanitiser
     */
    public static Sanitizer of(Markdown markdown) {
        return builder(markdown).build();
    }

    /**
     * Starts from the default policy.
     *
     * @param markdown parses and renders
     * @return a builder
     */
    public static Builder builder(Markdown markdown) {
        return new Builder(requireNonNull(markdown, "markdown"));
    }

    /**
     * Renders Markdown as sanitised HTML.
     *
     * @param text any text
     * @return an HTML fragment with balanced tags
     * @throws LimitExceededException if the document passes a limit
     */
    public String toHtml(String text) {
        return toHtml(markdown.parse(text));
    }

    /**
     * Renders a tree as sanitised HTML.
     *
     * @param document the tree
     * @return an HTML fragment with balanced tags
     */
    public String toHtml(Document document) {
        Draft draft = new Draft(markdown, document);
        return new Cleaning(draft, safelist, urls, idPrefix, headingPrefix)
                .run(document.source().length());
    }

    /** Collects a policy. It is not thread-safe, and can be used again after building. */
    public static final class Builder {
        private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

        private final Markdown markdown;
        private final Safelist safelist = Policy.defaults();
        private Urls urls = new Urls(Markdown.commonMark());
        private String idPrefix = "user-content-";

        private Builder(Markdown markdown) {
            this.markdown = markdown;
        }

        /**
         * Allows more elements.
         *
         * @param names such as {@code video}
         * @return this builder
         * @throws IllegalArgumentException if one cannot be made safe, such as {@code script}
         */
        public Builder allowElements(String... names) {
            for (String name : names(names)) {
                refuseIf(Policy.isNeverSafe(name), "element", name);
                safelist.addTags(name);
            }
            return this;
        }

        /**
         * Stops allowing elements. Their content stays.
         *
         * @param names such as {@code img}
         * @return this builder
         */
        public Builder removeElements(String... names) {
            safelist.removeTags(names(names));
            return this;
        }

        /**
         * Allows an element, and more attributes on it. Those that hold URLs meet the allow-list; the values of others,
         * such as {@code class} and {@code style}, are not looked at.
         *
         * @param element its name, or {@code *} for every allowed element
         * @param names such as {@code controls}
         * @return this builder
         * @throws IllegalArgumentException if one runs scripts, such as {@code onclick}
         */
        public Builder allowAttributes(String element, String... names) {
            if (!element.equals("*")) {
                allowElements(element);
            }
            for (String name : names(names)) {
                refuseIf(name.startsWith("on") || name.equals("srcdoc"), "attribute", name);
                safelist.addAttributes(key(element), name);
            }
            return this;
        }

        /**
         * Stops allowing attributes.
         *
         * @param element the name under which they were allowed, or {@code *} for every element
         * @param names such as {@code align}
         * @return this builder
         */
        public Builder removeAttributes(String element, String... names) {
            for (String name : names(names)) {
                safelist.removeAttributes(key(element), name);
            }
            return this;
        }

        /**
         * Replaces the allow-list for URLs, which starts as that of {@link Markdown.Builder#allowedSchemes}.
         *
         * @param schemes names without a colon, in any case
         * @return this builder
         * @throws IllegalArgumentException if one is not the name of a scheme
         */
        public Builder allowedSchemes(String... schemes) {
            urls = new Urls(Markdown.builder().allowedSchemes(schemes).build());
            return this;
        }

        /**
         * Sets what every {@code id} and {@code name} in raw HTML starts with, so that none can take the page's own.
         *
         * @param prefix {@code user-content-} by default
         * @return this builder
         * @throws IllegalArgumentException if it is not ASCII letters, digits, {@code -} and {@code _}, or is empty
         */
        public Builder idPrefix(String prefix) {
            if (!prefix.matches("[A-Za-z0-9_-]+")) {
                throw new IllegalArgumentException(
                        "An id prefix is one or more ASCII letters, digits, '-' and '_', not '" + prefix + "'");
            }
            idPrefix = prefix;
            return this;
        }

        /** {@return an immutable sanitiser with the policy as it is now} */
        public Sanitizer build() {
            return new Sanitizer(this);
        }

        private static String key(String element) {
            return element.equals("*") ? Policy.EVERY_ELEMENT : names(element)[0];
        }

        private static String[] names(String... given) {
            List<String> names = new ArrayList<>();
            for (String each : given) {
                String name = each.toLowerCase(Locale.ROOT);
                if (!NAME.matcher(name).matches()) {
                    throw new IllegalArgumentException("'" + each + "' is not the name of an element or attribute");
                }
                names.add(name);
            }
            return names.toArray(new String[0]);
        }

        private static void refuseIf(boolean unsafe, String kind, String name) {
            if (unsafe) {
                throw new IllegalArgumentException("The " + kind + " '" + name
                        + "' cannot be made safe. For trusted input, use Markdown.Builder.unsafe and no sanitiser");
            }
        }
    }
}
