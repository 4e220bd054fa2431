package dev.twinmark.lint;

import dev.twinmark.explain.internal.EmphasisRepairs;
import dev.twinmark.explain.internal.Invisible;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.model.tree.Inline.Emphasis;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.regex.Pattern;

/** Tells delimiters that were meant as emphasis from powers, pointers, globs, names and footnote marks. */
record DelimiterLooks(Parse parse) {
    private static final int CONTEXT = 24;
    private static final Pattern OPERAND_BEFORE =
            Pattern.compile("(?:^|[^\\p{L}\\p{N}])(?:[0-9]++|[a-zA-Z]|\\))$|[0-9a-z]\\)$");
    private static final Pattern OPERAND_AFTER = Pattern.compile("[-(]?(?:[0-9]++|[a-zA-Z])(?!\\p{L})");
    private static final Pattern TYPE_BEFORE = Pattern.compile("\\b(?:char|int|void|double|float|const|\\w+_t) ?$");
    private static final Pattern ARGUMENTS_AFTER = Pattern.compile("(?:kwargs|kwds|kw|args|argv|opts|params)\\b");
    private static final Pattern EXTENSION_AFTER = Pattern.compile("\\.[a-z{]");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]");
    private static final Pattern LETTERS = Pattern.compile("\\p{L}\\p{L}|\\p{IsHan}");
    private static final Pattern CJK = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\u3001-\\u303F\\u30FC\\uFF01-\\uFF65]");
    private static final String CLOSING_MARKS = ":.!?)";

    /** As in {@code 2**8}, {@code char **argv}, {@code src/**} and {@code snake_case}. */
    boolean isOperatorOrName(Span run) {
        String before = before(run);
        String after = after(run);
        int left = source().before(run.start());
        int right = source().at(run.end());
        if (source().at(run.start()) == '_' && isLatinWord(left) && isLatinWord(right)) {
            return true;
        }
        boolean evenlySpaced = (left == ' ') == (right == ' ');
        return left == '/'
                || right == '/'
                || (evenlySpaced
                        && OPERAND_BEFORE.matcher(before.stripTrailing()).find()
                        && OPERAND_AFTER.matcher(after.stripLeading()).lookingAt())
                || TYPE_BEFORE.matcher(before).find()
                || ARGUMENTS_AFTER.matcher(after).lookingAt()
                || EXTENSION_AFTER.matcher(after).lookingAt()
                || (left == right && "\"'".indexOf(left) >= 0)
                || (left == '(' && right == ')');
    }

    /** Whether a run that opened emphasis stands where one would end, as in {@code 注意：**文}. */
    boolean isFailedCloser(Span run) {
        int left = source().before(run.start());
        int type = Character.getType(left);
        boolean closing = type == Character.END_PUNCTUATION
                || type == Character.FINAL_QUOTE_PUNCTUATION
                || (type == Character.OTHER_PUNCTUATION && (left > 0x7F || CLOSING_MARKS.indexOf(left) >= 0));
        return (closing || before(run).endsWith(": ")) && Character.isLetterOrDigit(source().at(run.end()));
    }

    boolean isPair(Span opener, Span content, Span closer) {
        String text = source().of(content);
        if (!WORD.matcher(text).find()) {
            return false;
        }
        boolean spaceAfterOpener = isGap(opener, content);
        boolean spaceBeforeCloser = isGap(content, closer);
        int outerLeft = source().before(opener.start());
        int outerRight = source().at(closer.end());
        boolean cjk = isCjk(outerLeft) || isCjk(outerRight);
        // Two marks that each hang on a word, as in "price** and tax**", or that each lead one, as in "*a, *b".
        boolean bothTrail = spaceAfterOpener && !spaceBeforeCloser && isLatinWord(outerLeft);
        boolean bothLead = !spaceAfterOpener && spaceBeforeCloser && isLatinWord(outerRight);
        boolean startsLine = before(opener).isBlank();
        if (source().lineOf(opener.start()) != source().lineOf(closer.start())
                && (before(closer).isBlank() && !after(closer).isBlank())) {
            return false;
        } else if (opener.end() - opener.start() > 1 && source().at(opener.start()) != '_') {
            return !(bothTrail
                            && after(closer).isBlank()
                            && !LETTERS.matcher(text).find())
                    && !(bothLead && text.endsWith(","));
        } else if (text.contains("\n")
                || text.contains("\r")
                || !LETTERS.matcher(text).find()) {
            return false;
        } else if (!spaceAfterOpener && !spaceBeforeCloser) {
            return (cjk
                            && CJK.matcher(text).find()
                            && (source().at(opener.start()) == '*' || opener.end() - opener.start() > 1))
                    || (text.endsWith(":") && !isLatinWord(outerLeft))
                    || new EmphasisRepairs(parse, opener, closer).invisible().isPresent();
        } else if (spaceAfterOpener && spaceBeforeCloser) {
            return startsLine && opener.end() - opener.start() > 1;
        } else if (spaceAfterOpener) {
            return (startsLine || outerLeft == ' ')
                    && !isLatinWord(outerRight)
                    && (startsLine || opener.end() - opener.start() > 1);
        }
        boolean endsThere = after(closer).isBlank() || ".,)".indexOf(outerRight) >= 0;
        return !isLatinWord(outerLeft)
                && (text.endsWith(":")
                        || endsThere
                        || (outerRight == ' ' && (startsLine || opener.end() - opener.start() > 1)));
    }

    /** Whether nothing else could have been meant, as it could by two runs that each lead a word, or each follow one. */
    boolean isSurelyPair(Span opener, Span content, Span closer) {
        boolean bothLead = isGap(content, closer) && !isGap(opener, content) && isLatinWord(source().at(closer.end()));
        boolean bothTrail =
                isGap(opener, content) && !isGap(content, closer) && isLatinWord(source().before(opener.start()));
        int last = source().before(content.end());
        return source().lineOf(opener.start()) == source().lineOf(closer.start())
                && !bothTrail
                && (!bothLead
                        || CLOSING_MARKS.indexOf(last) >= 0
                        || Character.isUpperCase(source().at(content.start()))
                        || source().at(content.end()) != ' ');
    }

    /** Whether two stars lead a word that no program would name so. */
    boolean isLoneOpener(Span run) {
        int right = source().at(run.end());
        return source().of(run).startsWith("**")
                && !isLatinWord(source().before(run.start()))
                && Character.isLetter(right)
                && (!Character.isLowerCase(right)
                        || before(run).isBlank()
                        || after(run).matches("\\p{L}++ \\p{L}.*"));
    }

    /** Whether emphasis with a delimiter left over at one end holds words, and is no part of a glob or a name. */
    boolean isUnevenPair(Span whole, Node pair) {
        Span first = pair.children().get(0).span();
        return source().at(whole.start()) == '*'
                && Character.isLetter(source().at(first.start()))
                && !isLatinWord(source().before(whole.start()))
                && !isLatinWord(source().at(whole.end()))
                && source().before(whole.start()) != '/'
                && !source().of(whole).contains("/*")
                && (pair instanceof Emphasis || whole.start() < pair.span().start());
    }

    private boolean isGap(Span earlier, Span later) {
        return source().of(new Span(earlier.end(), later.start()))
                .chars()
                .anyMatch(character -> !Invisible.hasZeroWidth(character));
    }

    private static boolean isLatinWord(int character) {
        return Character.isLetterOrDigit(character) && !isCjk(character);
    }

    private static boolean isCjk(int character) {
        return character > 0x7F && CJK.matcher(Character.toString(character)).matches();
    }

    /** The end of the block's text on this line, up to the run. */
    private String before(Span run) {
        Node leaf = parse.leafAt(run.start());
        int start =
                Math.max(leaf.children().get(0).span().start(), source().afterPrefixes(source().lineOf(run.start())));
        return source().of(new Span(Math.min(run.start(), Math.max(start, run.start() - CONTEXT)), run.start()));
    }

    private String after(Span run) {
        int end = Math.min(
                parse.leafAt(run.start()).span().end(),
                source().line(source().lineOf(run.end())).end());
        return source().of(new Span(run.end(), Math.max(run.end(), Math.min(end, run.end() + CONTEXT))));
    }

    private Source source() {
        return parse.source();
    }
}
