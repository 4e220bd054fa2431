package dev.twinmark.model.kit;

import static dev.twinmark.model.kit.Characters.LETTER;
import static dev.twinmark.model.kit.Combinators.excerpt;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Combinators.where;
import static org.jparsec.Parsers.sequence;

import org.jparsec.Parser;
import org.jparsec.pattern.Pattern;

/** Parsers for characters. To those that look around, the start and the end of the input are line endings. */
public final class Scan {
    private Scan() {}

    /** The code point before this place. */
    public static final Parser<Integer> PREVIOUS =
            Combinators.INDEX.map(at -> previous(Run.current().input(), at));

    /** The code point after this place, which is not consumed. */
    public static final Parser<Integer> NEXT =
            Combinators.INDEX.map(at -> following(Run.current().input(), at));

    public static Parser<?> one(CharClass characters) {
        return between(1, 1, characters);
    }

    public static Parser<?> zeroOrMore(CharClass characters) {
        return between(0, Integer.MAX_VALUE, characters);
    }

    public static Parser<?> oneOrMore(CharClass characters) {
        return between(1, Integer.MAX_VALUE, characters);
    }

    /** As many of the characters as there are, but no fewer than {@code min} and no more than {@code max}. */
    public static Parser<?> between(int min, int max, CharClass characters) {
        return scanner((input, start) -> {
            int at = start;
            int count = 0;
            while (count < max && at < input.length()) {
                int character = Character.codePointAt(input, at);
                if (!characters.has(character)) {
                    break;
                }
                at += Character.charCount(character);
                count++;
            }
            return count >= min ? at - start : Pattern.MISMATCH;
        });
    }

    /** The character, as often as it is repeated. */
    public static Parser<?> runOf(char character) {
        return runOf(character, 1);
    }

    public static Parser<?> runOf(char character, int atLeast) {
        return scanner((input, start) -> {
            int at = start;
            while (at < input.length() && input.charAt(at) == character) {
                at++;
            }
            return at - start >= atLeast ? at - start : Pattern.MISMATCH;
        });
    }

    /** The character exactly so many times, and not once more. */
    public static Parser<?> runOfExactly(char character, int length) {
        return where(excerpt(runOf(character, length)), run -> run.length() == length);
    }

    public static Parser<?> literal(String text) {
        return scanner((input, start) -> startsWith(input, start, text) ? text.length() : Pattern.MISMATCH);
    }

    /** One of the lower-case words, with its ASCII letters in either case. The first that fits is taken. */
    public static Parser<?> anyCase(String... words) {
        return scanner((input, start) -> {
            for (String word : words) {
                if (startsInAnyCase(input, start, word)) {
                    return word.length();
                }
            }
            return Pattern.MISMATCH;
        });
    }

    /** Consumes nothing, and matches if the previous character is one of these. */
    public static Parser<?> after(CharClass characters) {
        return scanner((input, at) -> characters.has(previous(input, at)) ? 0 : Pattern.MISMATCH);
    }

    /** Consumes nothing, and matches if the next character is one of these. */
    public static Parser<?> before(CharClass characters) {
        return scanner((input, at) -> characters.has(following(input, at)) ? 0 : Pattern.MISMATCH);
    }

    /** Any of the characters, up to and including the first place where {@code end} matches. */
    public static Parser<?> through(CharClass characters, Parser<?> end) {
        return sequence(sequence(not(end), one(characters)).skipMany(), end);
    }

    private static boolean startsWith(CharSequence input, int start, String text) {
        int at = 0;
        while (at < text.length() && start + at < input.length() && input.charAt(start + at) == text.charAt(at)) {
            at++;
        }
        return at == text.length();
    }

    private static boolean startsInAnyCase(CharSequence input, int start, String word) {
        for (int at = 0; at < word.length(); at++) {
            int character = start + at < input.length() ? input.charAt(start + at) : '\n';
            if ((LETTER.has(character) ? Character.toLowerCase(character) : character) != word.charAt(at)) {
                return false;
            }
        }
        return true;
    }

    private static int previous(CharSequence input, int at) {
        return at == 0 ? '\n' : Character.codePointBefore(input, at);
    }

    private static int following(CharSequence input, int at) {
        return at == input.length() ? '\n' : Character.codePointAt(input, at);
    }

    private interface Measure {
        int lengthAt(CharSequence input, int start);
    }

    private static Parser<?> scanner(Measure measure) {
        Pattern pattern = new Pattern() {
            @Override
            public int match(CharSequence input, int start, int end) {
                return measure.lengthAt(input, start);
            }
        };
        return pattern.toScanner("characters");
    }
}
