package dev.twinmark.model.engine;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Table;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jparsec.pattern.Pattern;

/** The patterns at the leaves of a compiled grammar. They count the work, and say how far a rule has got. */
final class Scan {
    private Scan() {}

    interface Measure {
        /** The length of the match at this place, or {@link Pattern#MISMATCH}. */
        int at(Scope scope, int at);
    }

    static Pattern pattern(Measure measure) {
        return new Pattern() {
            @Override
            public int match(CharSequence input, int start, int end) {
                return measure.at((Scope) input, start);
            }
        };
    }

    static int literal(Scope scope, int start, String text, boolean anyCase) {
        int most = Math.min(text.length(), scope.limit - start);
        int length = 0;
        while (length < most && same(scope.text.charAt(start + length), text.charAt(length), anyCase)) {
            length++;
        }
        scope.run.read(start, start + length, length > 0 && text.charAt(0) > ' ');
        return length == text.length() ? length : Pattern.MISMATCH;
    }

    private static boolean same(char one, char other, boolean anyCase) {
        return one == other || (anyCase && lower(one) == lower(other));
    }

    static char lower(char character) {
        return 'A' <= character && character <= 'Z' ? Character.toLowerCase(character) : character;
    }

    /**
     * A set of characters.
     *
     * @param ascii those of them that are ASCII
     * @param specific whether matching one that is no spacing shows that a rule has got somewhere
     */
    record Members(Starts ascii, IntPredicate test, boolean specific) {
        static Members of(Expr.Chars chars) {
            return new Members(Starts.of(chars), chars::has, !chars.negated());
        }

        static Members of(Table.Characters table) {
            List<Expr.Range> ascii = IntStream.range(0, 128)
                    .filter(table.members())
                    .mapToObj(one -> new Expr.Range(one, one))
                    .toList();
            return new Members(Starts.of(new Expr.Chars(ascii, false)), table.members(), false);
        }

        /** As many of the characters as there are, but no fewer than {@code min} and no more than {@code max}. */
        int between(int min, int max, Scope scope, int start) {
            String input = scope.text;
            int at = start;
            int count = 0;
            while (count < max && at < scope.limit) {
                char unit = input.charAt(at);
                if (unit < 128 ? !ascii.has(unit) : !test.test(input.codePointAt(at))) {
                    break;
                }
                at += Character.isHighSurrogate(unit) ? Character.charCount(input.codePointAt(at)) : 1;
                count++;
            }
            scope.run.read(start, at, count > 0 && (count < min || (specific && input.charAt(start) > ' ')));
            return count >= min ? at - start : Pattern.MISMATCH;
        }
    }
}
