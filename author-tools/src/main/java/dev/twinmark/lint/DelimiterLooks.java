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

    /** Which of two runs has space on its inner side. */
    private enum Gaps {
        NONE,
        AFTER_OPENER,
        BEFORE_CLOSER,
        BOTH
    }

    private Gaps gaps(Span opener, Span content, Span closer) {
        if (isGap(opener, content)) {
            return isGap(content, closer) ? Gaps.BOTH : Gaps.AFTER_OPENER;
        }
        return isGap(content, closer) ? Gaps.BEFORE_CLOSER : Gaps.NONE;
    }

    /** Doubled stars and tildes have few other uses. One star and the underscores have many, and need more evidence. */
    boolean isPair(Span opener, Span content, Span closer) {
        String run = source().of(opener);
        String text = source().of(content);
        boolean laterLine = source().lineOf(opener.start()) != source().lineOf(closer.start());
        boolean startsNote =
                laterLine && before(closer).isBlank() && !after(closer).isBlank();
        if (!WORD.matcher(text).find() || startsNote) {
            return false;
        } else if (run.length() == 1 || run.startsWith("_")) {
            return !laterLine && isWeakPair(opener, content, closer);
        }
        return switch (gaps(opener, content, closer)) {
            case NONE -> true;
            case AFTER_OPENER -> LETTERS.matcher(text).find() || !isLatinWord(source().before(opener.start()));
            case BEFORE_CLOSER -> !text.endsWith(",") || !isLatinWord(source().at(closer.end()));
            case BOTH -> run.length() == 2 || before(opener).isBlank(); // Three stars alone hide a word.
        };
    }

    private boolean isWeakPair(Span opener, Span content, Span closer) {
        String run = source().of(opener);
        String text = source().of(content);
        int left = source().before(opener.start());
        int right = source().at(closer.end());
        boolean startsLine = before(opener).isBlank();
        Gaps gaps = gaps(opener, content, closer);
        if (isLatinWord(left)) {
            return false;
        } else if (gaps != Gaps.BOTH
                && new EmphasisRepairs(parse, opener, closer).invisible().isPresent()) {
            return true;
        }
        return LETTERS.matcher(text).find()
                && switch (gaps) {
                    case NONE ->
                        text.endsWith(":")
                                || (!run.equals("_")
                                        && (isCjk(left) || isCjk(right))
                                        && CJK.matcher(text).find());
                    case AFTER_OPENER -> !isLatinWord(right) && (startsLine || (left == ' ' && run.length() > 1));
                    case BEFORE_CLOSER ->
                        text.endsWith(":")
                                || endsClause(closer)
                                || (right == ' '
                                        && !OPERAND_AFTER
                                                .matcher(after(closer).stripLeading())
                                                .lookingAt())
                                || (startsLine && run.equals("*") && Character.isUpperCase(text.codePointAt(0)));
                    case BOTH -> startsLine && run.length() > 1;
                };
    }

    /** Whether nothing else could have been meant, as it could by two runs that each lead a word, or each stand alone. */
    boolean isSurelyPair(Span opener, Span content, Span closer) {
        boolean startsLine = before(opener).isBlank();
        boolean doubled = source().of(opener).matches("\\*\\*++|~~");
        boolean label =
                CLOSING_MARKS.indexOf(source().before(content.end())) >= 0 || Invisible.is(source().at(content.end()));
        return source().lineOf(opener.start()) == source().lineOf(closer.start())
                && switch (gaps(opener, content, closer)) {
                    case NONE -> true;
                    case AFTER_OPENER -> !isLatinWord(source().before(opener.start()));
                    case BEFORE_CLOSER ->
                        label
                                || endsClause(closer)
                                || (isLatinWord(source().at(closer.end()))
                                        ? doubled && (startsLine || Character.isUpperCase(source().at(content.start())))
                                        : doubled || startsLine);
                    case BOTH -> startsLine || label || endsClause(closer);
                };
    }

    private boolean endsClause(Span closer) {
        return after(closer).isBlank() || ".,)".indexOf(source().at(closer.end())) >= 0;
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
