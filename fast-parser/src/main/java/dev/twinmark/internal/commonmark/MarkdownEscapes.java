package dev.twinmark.internal.commonmark;

import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;
import java.util.BitSet;

/** Writes the strings of Markdown that are not running text: destinations, titles, info strings and code. */
public final class MarkdownEscapes {
    /** The longest name of a character reference has 31 letters. */
    private static final int LONGEST_REFERENCE = 33;
    /** The depth of parentheses in a destination that every parser must allow. */
    private static final int PORTABLE_PARENTHESES = 3;

    private MarkdownEscapes() {}

    /** Whether a character would be lost or changed if it were written as itself. */
    private static boolean needsReference(int c) {
        return (c < ' ' && c != '\t') || c == 0x7F;
    }

    static void reference(StringBuilder out, int c) {
        out.append("&#").append(c).append(';');
    }

    /** The index after what has the shape of a character reference, or -1. */
    public static int referenceEnd(String text, int ampersand) {
        int start = text.startsWith("#", ampersand + 1) ? ampersand + 2 : ampersand + 1;
        int end = start;
        while (end < text.length() && end - start < LONGEST_REFERENCE && Ascii.isAlphanumeric(text.charAt(end))) {
            end++;
        }
        return end > start && text.startsWith(";", end) ? end + 1 : -1;
    }

    /** A destination and its title, if it has one. */
    static String target(String destination, String title, String hazards) {
        StringBuilder out = new StringBuilder();
        boolean bracketed = destination.isEmpty() || Strings.containsAny(destination, " \t");
        out.append(bracketed ? "<" : "");
        escape(out, destination, bracketed ? "\\<>" : "\\<()", hazards);
        out.append(bracketed ? ">" : "");
        if (!title.isEmpty()) {
            out.append(" \"");
            escape(out, title, "\\\"", hazards);
            out.append('"');
        }
        return out.toString();
    }

    /** A destination alone, which may be going between pointed brackets. Parentheses that pair stay bare. */
    public static String destination(String destination, boolean inBrackets) {
        boolean bracketed = inBrackets || destination.isEmpty() || Strings.containsAny(destination, " \t");
        StringBuilder out = new StringBuilder();
        escape(out, destination, bracketed ? "\\<>" : parenthesesPair(destination) ? "\\<" : "\\<()", "");
        return bracketed && !inBrackets ? "<" + out + ">" : out.toString();
    }

    private static boolean parenthesesPair(String text) {
        int depth = 0;
        for (int i = 0; i < text.length() && depth >= 0 && depth <= PORTABLE_PARENTHESES; i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
        }
        return depth == 0;
    }

    /** A title, to go between an opening delimiter and its partner. */
    public static String title(String title, char opener) {
        StringBuilder out = new StringBuilder();
        escape(out, title, opener == '(' ? "\\()" : "\\" + opener, "");
        return out.toString();
    }

    /** An info string, to follow its fence directly. */
    public static String info(String info, char fence) {
        StringBuilder out = new StringBuilder(info.startsWith("~") ? " " : "");
        boolean padded = info.startsWith(" ") || info.endsWith(" ");
        escape(out, info, "\\", (fence == '`' ? "`\t" : "\t") + (padded ? " " : ""));
        return out.toString();
    }

    /** An autolink, in which references count and backslashes do not. */
    static String autolink(String text) {
        StringBuilder out = new StringBuilder("<");
        escape(out, text, "", " \t<>");
        return out.append('>').toString();
    }

    private static void escape(StringBuilder out, String text, String backslashed, String referenced) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (needsReference(c) || referenced.indexOf(c) >= 0) {
                reference(out, c);
            } else if (c == '&' && referenceEnd(text, i) >= 0) {
                out.append("&amp;");
            } else {
                out.append(backslashed.indexOf(c) >= 0 ? "\\" : "").append(c);
            }
        }
    }

    /** A code span whose backticks number none of the lengths to avoid. */
    static String codeSpan(String literal, BitSet avoided) {
        String code = literal.replace('\n', ' ').replace('\r', ' ');
        BitSet taken = (BitSet) avoided.clone();
        addBacktickRuns(code, taken);
        String fence = Strings.repeat("`", taken.nextClearBit(1));
        boolean stripped =
                code.startsWith(" ") && code.endsWith(" ") && code.chars().anyMatch(c -> c != ' ');
        String pad = stripped || code.startsWith("`") || code.endsWith("`") ? " " : "";
        return fence + pad + code + pad + fence;
    }

    static void addBacktickRuns(String text, BitSet lengths) {
        int run = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i < text.length() && text.charAt(i) == '`') {
                run++;
            } else {
                lengths.set(run);
                run = 0;
            }
        }
    }
}
