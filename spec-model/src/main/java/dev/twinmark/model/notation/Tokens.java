package dev.twinmark.model.notation;

import static org.jparsec.Parsers.INDEX;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.grammar.Expr;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;

/** The words, signs and literals of the notation. None takes the spacing after it, since {@code a+} is not {@code a +}. */
final class Tokens {
    private Tokens() {}

    /** The letters that mean something after a backslash, and what each stands for. */
    static final String ESCAPES = "\\nrt0f";

    static final String ESCAPED = "\\\n\r\t\0\f";

    static final String ID = "[a-z]\\w{0,99}+(?:[.-]\\w{1,99}+){0,20}+'*+";
    static final String NAME = "[a-z]\\w{0,99}+(?:-[a-z]\\w{0,99}+){0,20}+";

    /** Spacing and comments. */
    static final Parser<Void> GAP = scan("\\s++|--.*+").skipMany();

    static final Parser<String> CAPITALIZED = word("[A-Z]\\w{0,99}+");

    static final Parser<Integer> NUMBER = sequence(GAP, INDEX, scan("-?\\d++"), (gap, at, digits) -> {
        if (digits.length() > 9) {
            throw Fault.at(at, "a number has at most nine digits");
        }
        return Integer.valueOf(digits);
    });

    private static final Parser<Integer> ESCAPE =
            sequence(INDEX, scan("\\\\(x\\p{XDigit}{2}|u\\p{XDigit}{4}|u\\{\\p{XDigit}{1,6}}|.)"), Tokens::unescaped);

    static final Parser<String> TEXT = GAP.next(Parsers.or(text("\""), text("'")));

    private static final Parser<Integer> MEMBER = character("\\]");

    private static final Parser<Expr.Range> RANGE =
            sequence(INDEX, MEMBER, scan("-").next(MEMBER).asOptional(), (at, first, last) -> {
                if (last.orElse(first) < first) {
                    throw Fault.at(at, "this range ends before it starts");
                }
                return new Expr.Range(first, last.orElse(first));
            });

    static final Parser<Expr> CHARACTERS = sequence(
            word("\\[\\^?"),
            RANGE.many(),
            scan("]").or(fault(rest -> "the line ends before the `]` of a class")),
            (open, ranges, close) -> new Expr.Chars(List.copyOf(ranges), open.length() > 1));

    private static Parser<String> text(String quote) {
        return character(quote)
                .many()
                .between(scan(quote), scan(quote).or(fault(rest -> "the line ends before the closing " + quote)))
                .map(points ->
                        new String(points.stream().mapToInt(point -> point).toArray(), 0, points.size()));
    }

    private static Parser<Integer> character(String end) {
        return ESCAPE.or(scan("[^\\\\\\r\\n" + end + "]").map(one -> one.codePointAt(0)));
    }

    private static int unescaped(int at, String escape) {
        char letter = escape.charAt(1);
        int point = escape.length() > 3 ? Integer.parseInt(escape.replaceAll("\\P{XDigit}", ""), 16) : -1;
        if (point >= 0 && point <= Character.MAX_CODE_POINT) {
            return point;
        } else if (ESCAPES.indexOf(letter) >= 0) {
            return ESCAPED.charAt(ESCAPES.indexOf(letter));
        } else if (letter > '~' || Character.isLetterOrDigit(letter)) {
            throw Fault.at(at, "unknown escape `" + escape + "`. There are \\n, \\r, \\t, \\f, \\0 and \\u{HEX}");
        }
        return letter;
    }

    /** What the regular expression matches right here. */
    static Parser<String> scan(String regex) {
        java.util.regex.Pattern compiled = java.util.regex.Pattern.compile(regex);
        return new Pattern() {
            @Override
            public int match(CharSequence text, int from, int to) {
                Matcher matcher = compiled.matcher(text).region(from, to);
                return matcher.lookingAt() ? matcher.end() - from : MISMATCH;
            }
        }.toScanner(regex).source();
    }

    /** The same after any spacing. */
    static Parser<String> word(String regex) {
        return GAP.next(scan(regex)).atomic();
    }

    /** Ends the reading. The message is made from the next word, or from the empty string at the end of the rule. */
    static <T> Parser<T> fault(Function<String, String> message) {
        return sequence(INDEX, GAP, INDEX, scan("[\\w.'-]{1,30}|.?"), (before, gap, at, next) -> {
            throw Fault.at(next.isEmpty() ? before : at, "syntax error: " + message.apply(next));
        });
    }

    /** Ends the reading, because this is missing. */
    static <T> Parser<T> expected(String what) {
        return fault(next -> "expected " + what + (next.isEmpty() ? " before the rule ends" : ", not `" + next + "`"));
    }
}
