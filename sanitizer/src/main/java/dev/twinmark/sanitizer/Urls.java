package dev.twinmark.sanitizer;

import dev.twinmark.Document;
import dev.twinmark.Image;
import dev.twinmark.Inline;
import dev.twinmark.Link;
import dev.twinmark.Markdown;
import dev.twinmark.Paragraph;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;

/** The library's allow-list, applied to attributes. It asks the renderer, so that the rule has one implementation. */
final class Urls {
    private static final List<String> SINGLE =
            Arrays.asList("href", "src", "cite", "action", "formaction", "poster", "data", "background", "longdesc");
    private static final List<String> SEVERAL = Arrays.asList("srcset", "ping");

    private final Markdown judge;

    Urls(Markdown judge) {
        this.judge = judge;
    }

    /** True for an attribute that holds no URL. */
    boolean allows(String element, String attribute, String value) {
        boolean image = attribute.equals("srcset") || (element.equals("img") && attribute.equals("src"));
        if (SEVERAL.contains(attribute)) {
            for (StringTokenizer each = new StringTokenizer(value, ", \t\n\f\r"); each.hasMoreTokens(); ) {
                if (!allows(each.nextToken(), image)) {
                    return false;
                }
            }
        }
        return !SINGLE.contains(attribute) || allows(value, image);
    }

    private boolean allows(String url, boolean image) {
        if (url.indexOf(':') < 0) {
            return true;
        }
        Inline use = image ? Image.of(url, "") : Link.of(url, "");
        return !judge.toHtml(Document.of(Paragraph.of(use))).contains(image ? " src=\"\"" : " href=\"\"");
    }
}
