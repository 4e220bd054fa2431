package dev.twinmark.model.engine;

import dev.twinmark.model.grammar.Expr;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;

/** The patterns at the leaves of a compiled grammar. They count the work, and say how far a rule has got. */
final class Scan {
    private Scan() {}

    @SuppressWarnings("deprecation") // Its replacement works out a line and a column at every use.
    static final Parser<Integer> INDEX = Parsers.INDEX;

    /** The input as jparsec sees it: an excerpt, up to a limit. Through it a pattern finds its run. */
    record View(Run run, Excerpt excerpt, int length) implements CharSequence {
        @Override
        public char charAt(int index) {
            return excerpt.text().charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return excerpt.text().subSequence(start, end);
        }

        @Override
        public String toString() {
            return excerpt.text().substring(0, length);
        }
    }

    interface Measure {
        /** The length of the match at this place, or {@link Pattern#MISMATCH}. */
        int at(View view, int at);
    }

    interface Action {
        void at(Run run, int at);
    }

    static Pattern pattern(Measure measure) {
        return new Pattern() {
            @Override
            public int match(CharSequence input, int start, int end) {
                return measure.at((View) input, start);
            }
        };
    }

    static Parser<Object> parser(Pattern pattern) {
        return pattern.toScanner("characters").cast();
    }

    /** Consumes nothing, does something, and then matches or does not. */
    static Parser<Object> action(Action action, boolean matches) {
        return parser(pattern((view, at) -> {
            action.at(view.run, at);
            return matches ? 0 : Pattern.MISMATCH;
        }));
    }

    static int literal(View view, int start, String text, boolean anyCase) {
        String input = view.excerpt.text();
        int most = Math.min(text.length(), view.length - start);
        int length = 0;
        while (length < most
                && (anyCase
                        ? lower(input.charAt(start + length)) == lower(text.charAt(length))
                        : input.charAt(start + length) == text.charAt(length))) {
            length++;
        }
        view.run.read(start, start + length, length > 0 && text.charAt(0) > ' ');
        return length == text.length() ? length : Pattern.MISMATCH;
    }

    static char lower(char character) {
        return 'A' <= character && character <= 'Z' ? Character.toLowerCase(character) : character;
    }

    /** A set of characters. Matching one that is {@code specific} and no spacing shows that a rule has got somewhere. */
    record Members(IntPredicate test, boolean specific) {
        static Members of(Expr.Chars chars) {
            BitSet ascii = Starts.of(chars).characters();
            return new Members(
                    character -> character < 128 ? ascii.get(character) : chars.has(character), !chars.negated());
        }

        /** As many of the characters as there are, but no fewer than {@code min} and no more than {@code max}. */
        int between(int min, int max, View view, int start) {
            String input = view.excerpt.text();
            int at = start;
            int count = 0;
            while (count < max && at < view.length) {
                int character = input.codePointAt(at);
                if (!test.test(character)) {
                    break;
                }
                at += Character.charCount(character);
                count++;
            }
            view.run.read(start, at, count > 0 && (count < min || (specific && input.charAt(start) > ' ')));
            return count >= min ? at - start : Pattern.MISMATCH;
        }
    }
}
