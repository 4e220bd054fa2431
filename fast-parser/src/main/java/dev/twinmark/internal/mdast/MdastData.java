package dev.twinmark.internal.mdast;

import dev.twinmark.Alert;
import dev.twinmark.Container;
import dev.twinmark.InlineMath;
import dev.twinmark.internal.walk.Spellings;
import java.util.Locale;

/** The {@code data} of nodes that mdast lacks, as JSON. It tells remark-rehype which HTML to make of them. */
final class MdastData {
    private MdastData() {}

    /** As remark-math gives it, but for the class of display math, which remark-math does not tell apart. */
    static String of(InlineMath math) {
        return "{\"hName\":\"code\",\"hProperties\":" + mathClasses(math.display()) + ",\"hChildren\":"
                + text(math.literal()) + "}";
    }

    static String ofMathBlock(String value) {
        return "{\"hName\":\"pre\",\"hChildren\":[{\"type\":\"element\",\"tagName\":\"code\",\"properties\":"
                + mathClasses(true) + ",\"children\":" + text(value) + "}]}";
    }

    static String ofElement(String name) {
        return "{\"hName\":\"" + name + "\"}";
    }

    static String of(Container container) {
        return "{\"hName\":\"div\",\"hProperties\":{\"className\":[" + JsonStrings.of(container.name()) + "]}}";
    }

    static String of(Alert alert) {
        String type = alert.type().name().toLowerCase(Locale.ROOT);
        return "{\"hName\":\"div\",\"hProperties\":{\"className\":[\"markdown-alert\",\"markdown-alert-" + type
                + "\"]}}";
    }

    /**
     * An alert's first child: the marker's paragraph, which is the title in HTML. The marker is an {@code html} node
     * because remark-stringify would escape its bracket in text.
     */
    static String titleOf(Alert alert) {
        return "{\"type\":\"paragraph\",\"alertTitle\":true,\"data\":{\"hProperties\":{\"className\":[\"markdown-alert-title\"]},\"hChildren\":"
                + text(Spellings.title(alert.type())) + "},\"children\":[{\"type\":\"html\",\"value\":\"[!"
                + alert.type() + "]\"}]}";
    }

    private static String mathClasses(boolean display) {
        return "{\"className\":[\"language-math\",\"math-" + (display ? "display" : "inline") + "\"]}";
    }

    private static String text(String value) {
        return "[{\"type\":\"text\",\"value\":" + JsonStrings.of(value) + "}]";
    }
}
