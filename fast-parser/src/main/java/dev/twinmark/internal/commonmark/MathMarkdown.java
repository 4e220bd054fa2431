package dev.twinmark.internal.commonmark;

import dev.twinmark.InlineMath;
import dev.twinmark.LimitExceededException;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Reading;
import dev.twinmark.internal.Engine;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.lexical.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the delimiters of math, which its nodes do not keep. Where a formula could end them early, it asks the parser. */
final class MathMarkdown {
    private static final int CODE_INDENT = 4;
    /** A line that ends the search for a closing line if a blank one is before it. */
    private static final Pattern HEADING_OR_FENCE = Pattern.compile("[ \t]*+(?:#{1,6}+[ \t\n]|~~~|```++[^`\n]*+\n)");

    private MathMarkdown() {}

    static String inline(InlineMath math, Options options) {
        String content = math.literal();
        String dollars = math.display() ? "$$" + content + "$$" : inSingleDollars(content);
        String latex = latex(math);
        if (options.latexMath() && !options.math()) {
            return latex;
        } else if (!Strings.containsAny(content, "$`")) {
            return dollars;
        }
        for (String spelling : List.of(dollars, latex, "$`" + content + "`$", "$" + content + "$")) {
            Node read = firstBlock("a " + InlineMarkdown.continued(spelling), options);
            if (read != null && read.childCount() == 2 && read.child(1).equalsIgnoringSpans(math)) {
                return spelling;
            }
        }
        return dollars;
    }

    static String latex(InlineMath math) {
        return math.display() ? "\\[" + math.literal() + "\\]" : "\\(" + math.literal() + "\\)";
    }

    /** With backticks inside the dollars if the ends of the content need protecting. */
    private static String inSingleDollars(String content) {
        int backslashes = 0;
        while (backslashes < content.length() && content.charAt(content.length() - 1 - backslashes) == '\\') {
            backslashes++;
        }
        boolean guarded = " \t\n".indexOf(content.charAt(0)) >= 0
                || " \t\n".indexOf(content.charAt(content.length() - 1)) >= 0
                || backslashes % 2 == 1
                || (content.length() >= 3 && content.startsWith("`") && content.endsWith("`"));
        return guarded ? "$`" + content + "`$" : "$" + content + "$";
    }

    /** The lines of a block without their {@link #indent}, or null if no delimiters can hold its literal. */
    static @Nullable String block(MathBlock math, Options options) {
        String literal = math.literal();
        // Under setext-precedence=any, an opening line over an underline is a heading.
        boolean joined = options.setextPrecedence() == Reading.SetextPrecedence.ANY
                && (literal.startsWith("--") || literal.startsWith("=="));
        String lines = (joined ? " " : "\n") + literal;
        List<String> spellings = new ArrayList<>();
        if (options.math() || !options.latexMath()) {
            spellings.add("$$" + lines + "$$");
        }
        if (options.latexMath()) {
            // Dollars after a blank line close nothing if text follows them.
            boolean endsBlank = literal.endsWith("\n") && isBlankBefore(literal, literal.length());
            spellings.add(endsBlank ? 0 : spellings.size(), "\\[" + lines + "\\]");
        }
        boolean doubtful = literal.contains("$$") || literal.contains("\\[") || literal.contains("\\]");
        for (String spelling : spellings) {
            if (!doubtful || !(options.math() || options.latexMath()) || isWhole(spelling, options)) {
                return spelling;
            }
        }
        return null;
    }

    private static boolean isWhole(String spelling, Options options) {
        String indented = InlineMarkdown.continued(spelling);
        return firstBlock(indented, options) instanceof MathBlock read
                && read.span().end() == indented.length();
    }

    /** The columns, 0 to 3, that keep a block's lines from looking like headings and fences. */
    static int indent(MathBlock math, int column) {
        String literal = math.literal();
        Matcher line = HEADING_OR_FENCE.matcher(literal);
        int indent = 0;
        for (int start = literal.indexOf('\n') + 1;
                start < literal.length();
                start = literal.indexOf('\n', start) + 1) {
            if (isBlankBefore(literal, start)
                    && line.region(start, literal.length()).lookingAt()) {
                while (indent < ListLayout.MAX_INDENT
                        && indent + ListLayout.width(literal, start, column + indent) < CODE_INDENT) {
                    indent++;
                }
            }
        }
        return indent;
    }

    private static boolean isBlankBefore(String literal, int lineStart) {
        int start = lineStart - 1;
        while (start > 0 && Ascii.isSpaceOrTab(literal.charAt(start - 1))) {
            start--;
        }
        return start == 0 || literal.charAt(start - 1) == '\n';
    }

    /** Whether the text of a paragraph starts with display math of several lines that would be read as a block. */
    static boolean opensBlock(String text, Options options) {
        return (text.startsWith("$$") || text.startsWith("\\["))
                && text.indexOf('\n') >= 0
                && (options.math() || options.latexMath())
                && firstBlock(text, options) instanceof MathBlock;
    }

    private static @Nullable Node firstBlock(String markdown, Options options) {
        try {
            return Engine.parse(markdown, options).child(0);
        } catch (LimitExceededException e) {
            return null;
        }
    }
}
