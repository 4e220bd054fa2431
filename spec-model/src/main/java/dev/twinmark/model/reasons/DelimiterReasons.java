package dev.twinmark.model.reasons;

import dev.twinmark.model.commonmark.Emphasis;
import dev.twinmark.model.commonmark.Links;
import dev.twinmark.model.engine.Pairing.Delimiter;
import dev.twinmark.model.engine.Run;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.trace.Decision;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Why delimiters stayed text.
 *
 * @param left the runs that are left over
 * @param kind the kind of the node that shut them off from the rest of the text, if any
 * @param pair the runs that paired around them, if any
 */
record DelimiterReasons(Run run, List<Delimiter> left, String kind, List<Delimiter> pair) {
    /** Reported under its own id, though {@link Emphasis#PAIRING} has taken it over. */
    static final String NO_OVERLAP = "emphasis.no-overlap";

    List<Decision> decisions() {
        // Runs that are alike make alike partners, so the first and the last of each sort will do for all.
        Map<List<Object>, Delimiter> firsts = new HashMap<>();
        Map<List<Object>, Delimiter> lasts = new HashMap<>();
        for (Delimiter one : left) {
            List<Object> sort = List.of(character(one), one.opens, one.closes, length(one) % 3, length(one) > 3);
            firsts.putIfAbsent(sort, one);
            lasts.put(sort, one);
        }
        List<Delimiter> others = Stream.of(firsts.values(), lasts.values(), pair)
                .flatMap(Collection::stream)
                .toList();
        return left.stream().map(one -> leftOver(one, others)).toList();
    }

    private Decision leftOver(Delimiter one, List<Delimiter> others) {
        List<Delimiter> before = others.stream()
                .filter(other -> other.opens && areInOrder(other, one))
                .toList();
        List<Delimiter> after = others.stream()
                .filter(other -> other.closes && areInOrder(one, other))
                .toList();
        List<Delimiter> partners = Stream.concat(
                        one.closes ? before.stream() : Stream.empty(), one.opens ? after.stream() : Stream.empty())
                .toList();
        boolean leftFlanking = flanks(Emphasis.LEFT, one);
        boolean rightFlanking = flanks(Emphasis.RIGHT, one);
        if (!leftFlanking && !rightFlanking) {
            return because(
                    one, Emphasis.LEFT.id(), "it has whitespace on both sides, so it can neither open nor close");
        } else if (!one.opens && !one.closes) {
            return because(one, Emphasis.CAN_OPEN.id(), "it is inside a word, where _ can neither open nor close");
        } else if (one.to - one.from < length(one)) {
            return because(one, Emphasis.PAIRING.id(), "the rest of its run has paired, and no partner is left for it");
        } else if (partners.stream()
                .anyMatch(other ->
                        one.from < other.from ? failsMultipleOfThree(one, other) : failsMultipleOfThree(other, one))) {
            return because(
                    one,
                    Emphasis.MULTIPLE_OF_THREE.id(),
                    "its length and its partner's add up to a multiple of three, and one of them can both open and close");
        } else if (character(one) == '~' && partners.stream().anyMatch(other -> length(other) != length(one))) {
            return because(one, "strikethrough", "its partner has another length");
        } else if (!rightFlanking && !before.isEmpty()) {
            String place = holds(Emphasis.AFTER_SPACE, one.whole.from())
                    ? "after whitespace"
                    : "between punctuation and a word";
            return because(one, Emphasis.RIGHT.id(), "it stands " + place + ", where it cannot close");
        } else if (!leftFlanking && !after.isEmpty()) {
            String place = holds(Emphasis.BEFORE_SPACE, one.whole.to())
                    ? "before whitespace"
                    : "between a word and punctuation";
            return because(one, Emphasis.LEFT.id(), "it stands " + place + ", where it cannot open");
        }
        String missing = !one.closes
                ? "no closer is left after it"
                : !one.opens ? "no opener is left before it" : "no partner is left for it";
        if (!pair.isEmpty()) {
            return because(one, NO_OVERLAP, missing + " inside the pair around it");
        }
        return kind.isEmpty()
                ? because(one, Emphasis.PAIRING.id(), missing)
                : because(one, Links.LINK.id(), missing + " inside the brackets");
    }

    private static boolean failsMultipleOfThree(Delimiter opener, Delimiter closer) {
        return (opener.closes || closer.opens) && (length(opener) + length(closer)) % 3 == 0 && length(closer) % 3 != 0;
    }

    private boolean areInOrder(Delimiter first, Delimiter second) {
        return character(first) == character(second) && first.from < second.from;
    }

    private boolean flanks(Ref rule, Delimiter one) {
        return holds(rule, one.whole.from(), run.input().text().substring(one.whole.from(), one.whole.to()));
    }

    private boolean holds(Ref rule, int at, Object... arguments) {
        return run.suppose(rule.id(), at, run.input().text().length(), arguments)
                .isPresent();
    }

    private char character(Delimiter one) {
        return run.input().text().charAt(one.whole.from());
    }

    private static int length(Delimiter one) {
        return one.whole.to() - one.whole.from();
    }

    private Decision because(Delimiter one, String rule, String reason) {
        return new Decision.LiteralDelimiter(run.input().span(one.from, one.to), rule, reason);
    }
}
