package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.subject.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** What a reader of the page would see of a difference, from the most to the least. */
public enum Effect {
    NO_PAGE("no page"),
    /** Words or signs are lost, added or changed, as when markup shows as text. */
    TEXT("other text"),
    /** The same text is in other elements: a heading for a paragraph, or two lists for one. */
    STRUCTURE("other structure"),
    /** A destination, title, description, language or first number differs. */
    ATTRIBUTE("other attribute"),
    /** Only spacing, the looseness of a list, or what cannot be seen differs. */
    LAYOUT("layout only");

    private static final Pattern SPACE = Pattern.compile("(?U)\\s+");
    private static final Pattern UNSEEN = Pattern.compile("(?U)[\\p{Cc}\\p{Cf}&&\\S]");

    private final String phrase;

    Effect(String phrase) {
        this.phrase = phrase;
    }

    /** The name in stored findings. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String phrase() {
        return phrase;
    }

    /** Reads both sides as a browser would. */
    public static Effect of(Discrepancy discrepancy) {
        if (!(discrepancy.actual() instanceof Outcome.Html actual)) {
            return NO_PAGE;
        }
        Element one = page(discrepancy.expected());
        Element other = page(actual.text());
        if (!words(one).equals(words(other))) {
            return TEXT;
        }
        if (differ(one, other, element -> List.of(element.normalName(), element.childrenSize(), words(element)))) {
            return STRUCTURE;
        }
        return differ(one, other, Element::attributes) ? ATTRIBUTE : LAYOUT;
    }

    private static Element page(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        for (Element paragraph : body.select("p")) {
            if (paragraph.childrenSize() == 0 && words(paragraph).isEmpty()) {
                paragraph.remove();
            } else if (paragraph.is("li > p")) {
                paragraph.prependText(" ").appendText(" ").unwrap();
            }
        }
        return body;
    }

    private static String words(Element element) {
        return SPACE.matcher(UNSEEN.matcher(element.text()).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    private static boolean differ(Element one, Element other, Function<Element, Object> aspect) {
        return !one.stream()
                .map(aspect)
                .toList()
                .equals(other.stream().map(aspect).toList());
    }
}
