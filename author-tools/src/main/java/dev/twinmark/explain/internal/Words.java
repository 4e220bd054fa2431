package dev.twinmark.explain.internal;

import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Node;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The pieces of English that messages are made of. */
public final class Words {
    private static final int LONGEST_QUOTATION = 32;
    private static final Pattern WORD_BOUNDARY = Pattern.compile("(?<=[a-z])(?=[A-Z])");

    private static final Map<String, String> TYPES = new ConcurrentHashMap<>();

    private Words() {}

    /** {@code LOOSE_LIST} is {@code loose-list}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The noun with its indefinite article. */
    public static String a(String noun) {
        return ("aeiouAH".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    /** The kind of a node, such as {@code list item}. */
    public static String type(Node node) {
        return TYPES.computeIfAbsent(
                node instanceof ListBlock ? "List" : node.getClass().getSimpleName(),
                name -> WORD_BOUNDARY.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT));
    }

    /** What a line starts if it fits the rule. */
    public static String construct(String rule) {
        return switch (rule) {
            case Rules.LIST -> "list item";
            case Rules.QUOTE -> "block quote";
            case Rules.UNDERLINE -> "heading underline";
            case "atx.heading" -> "ATX heading";
            case "code.fenced" -> "fenced code block";
            case "code.indented" -> "indented code block";
            case "html.block" -> "HTML block";
            default -> rule.replace('.', ' ').replace('-', ' ');
        };
    }

    /** Text to type: in backticks, or in quotes if it holds a backtick itself. */
    public static String code(String text) {
        return text.contains("`") ? quoted(text) : "`" + shortened(text) + "`";
    }

    public static String quoted(String text) {
        return '"' + shortened(text) + '"';
    }

    /** The start of the text, on one line. */
    public static String shortened(String text) {
        String start = text.codePointCount(0, text.length()) <= LONGEST_QUOTATION
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTATION - 1)) + "…";
        return Invisible.shown(start)
                .replace("\r\n", "⏎")
                .replace('\n', '⏎')
                .replace('\r', '⏎')
                .replace('\t', '→');
    }
}
