package dev.twinmark.differential.suite;

import static java.util.Map.entry;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** The sections of CommonMark 0.31.2. */
public final class Sections {
    /** By number, and the extensions, which have names in place of numbers, last. */
    static final Comparator<String> ORDER = Comparator.comparing(
            section -> StringUtils.substringBefore(section, " ").replaceAll("\\b(\\d)\\b", "0$1"));

    private static final Map<String, String> NAMES = Map.ofEntries(
            entry("2.1", "Characters and lines"),
            entry("2.2", "Tabs"),
            entry("2.3", "Insecure characters"),
            entry("2.4", "Backslash escapes"),
            entry("2.5", "Entity and numeric character references"),
            entry("3", "Blocks and inlines"),
            entry("3.1", "Precedence"),
            entry("3.2", "Container blocks and leaf blocks"),
            entry("4", "Leaf blocks"),
            entry("4.1", "Thematic breaks"),
            entry("4.2", "ATX headings"),
            entry("4.3", "Setext headings"),
            entry("4.4", "Indented code blocks"),
            entry("4.5", "Fenced code blocks"),
            entry("4.6", "HTML blocks"),
            entry("4.7", "Link reference definitions"),
            entry("4.8", "Paragraphs"),
            entry("4.9", "Blank lines"),
            entry("5", "Container blocks"),
            entry("5.1", "Block quotes"),
            entry("5.2", "List items"),
            entry("5.3", "Lists"),
            entry("6", "Inlines"),
            entry("6.1", "Code spans"),
            entry("6.2", "Emphasis and strong emphasis"),
            entry("6.3", "Links"),
            entry("6.4", "Images"),
            entry("6.5", "Autolinks"),
            entry("6.6", "Raw HTML"),
            entry("6.7", "Hard line breaks"),
            entry("6.8", "Soft line breaks"),
            entry("6.9", "Textual content"));

    private static final Map<String, String> IN_GFM = Map.of(
            "table", "tables",
            "tasklist", "task-list-items",
            "strikethrough", "strikethrough",
            "autolink", "autolinks",
            "tagfilter", "disallowed-raw-html");

    private Sections() {}

    /** The address of a section, or of one of GFM's extensions. Other extensions have no specification to link to. */
    public static Optional<String> link(String section) {
        return Optional.ofNullable(NAMES.get(section))
                .map(name -> "https://spec.commonmark.org/0.31.2/#"
                        + name.toLowerCase(Locale.ROOT).replace(' ', '-'))
                .or(() -> Optional.ofNullable(IN_GFM.get(section))
                        .map(name -> "https://github.github.com/gfm/#" + name + "-extension-"));
    }

    public static String title(String section) {
        return NAMES.containsKey(section) ? section + " " + NAMES.get(section) : section;
    }
}
