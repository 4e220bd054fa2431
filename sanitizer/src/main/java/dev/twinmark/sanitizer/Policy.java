package dev.twinmark.sanitizer;

import java.util.Arrays;
import java.util.List;
import org.jsoup.safety.Safelist;

/** What raw HTML may keep by default, and what it may never keep. docs/security.md gives the same lists. */
final class Policy {
    /** How a {@link Safelist} names all elements. */
    static final String EVERY_ELEMENT = ":all";

    /** Elements whose content a browser does not read as markup. It goes with them. */
    static final List<String> OPAQUE =
            Arrays.asList(words("script style title textarea xmp iframe noembed noframes plaintext"));

    /** Elements that run code, act on the whole page, or change how their content is parsed. */
    private static final List<String> ACTIVE = Arrays.asList(
            words("applet base body embed frame frameset head html link math meta noscript object svg template"));

    private Policy() {}

    static Safelist defaults() {
        return new Safelist()
                .addTags(words("a abbr b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div dl"
                        + " dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p picture pre q rp rt"
                        + " ruby s samp small source span strike strong sub summary sup table tbody td tfoot th thead"
                        + " time tr tt u ul var wbr"))
                .addAttributes(EVERY_ELEMENT, words("align dir height id lang title valign width"))
                .addAttributes("a", words("href name"))
                .addAttributes("img", words("alt border hspace loading sizes src srcset vspace"))
                .addAttributes("source", words("media sizes srcset type"))
                .addAttributes("details", words("name open"))
                .addAttributes("ol", words("reversed start type"))
                .addAttributes("li", "value")
                .addAttributes("table", words("border cellpadding cellspacing"))
                .addAttributes("td", words("colspan rowspan"))
                .addAttributes("th", words("colspan rowspan scope"))
                .addAttributes("col", "span")
                .addAttributes("colgroup", "span")
                .addAttributes("blockquote", "cite")
                .addAttributes("q", "cite")
                .addAttributes("del", words("cite datetime"))
                .addAttributes("ins", words("cite datetime"))
                .addAttributes("time", "datetime");
    }

    /** An {@code iframe} is left to the caller, since its address is checked and it keeps no content. */
    static boolean isNeverSafe(String element) {
        return ACTIVE.contains(element) || (OPAQUE.contains(element) && !element.equals("iframe"));
    }

    private static String[] words(String text) {
        return text.split(" ", -1);
    }
}
