package dev.twinmark.equivalence.laws;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Rules 1 to 16 of section 6.2 as they are written: all the parses that rules 1 to 12 allow, and a choice among them.
 * There is no delimiter stack, and the time is exponential. The text is one line of {@code *}, {@code _}, spaces,
 * letters and other ASCII punctuation.
 */
final class EmphasisRelation {
    /** Emphasis if the width is 1, and strong emphasis if it is 2. The range includes its delimiters. */
    record Span(int start, int end, int width) {
        boolean uses(int at) {
            return start <= at && at < end && (at < start + width || end - width <= at);
        }

        boolean isApartFromOrHolds(Span later) {
            return end <= later.start || (start + width <= later.start && later.end <= end - width);
        }

        /** Strong emphasis pairs its outer two characters and its inner two. */
        List<Pair> pairs() {
            return IntStream.range(0, width)
                    .mapToObj(depth -> new Pair(start + depth, end - 1 - depth))
                    .toList();
        }
    }

    /** An opening character and the closing one that goes with it. */
    private record Pair(int opener, int closer) {
        boolean takesPrecedenceOver(Pair other) {
            boolean rule15 = opener <= other.opener && other.opener <= closer && closer < other.closer;
            boolean rule16 = closer == other.closer && other.opener < opener;
            return rule15 || rule16;
        }
    }

    private record Run(char character, int start, int end) {
        int length() {
            return end - start;
        }
    }

    private final String text;

    private EmphasisRelation(String text) {
        this.text = text;
    }

    /** The parses that no rule rejects, each as its spans in the order of their starts. There should be just one. */
    static List<List<Span>> parsesOf(String text) {
        return new EmphasisRelation(text).chosen();
    }

    private List<List<Span>> chosen() {
        List<List<Span>> allowed = new ArrayList<>();
        extend(List.of(), potentialSpans(), allowed);
        allowed.removeIf(this::hasLiteralDelimiterAtAnEdge);
        Set<Pair> potential =
                allowed.stream().flatMap(parse -> pairs(parse).stream()).collect(Collectors.toSet());
        // Rules 15 and 16: a parse may leave out a pair only for one that takes precedence. So it is also maximal.
        List<List<Span>> paired = allowed.stream()
                .filter(parse -> {
                    Set<Pair> own = pairs(parse);
                    return potential.stream()
                            .allMatch(pair -> own.contains(pair)
                                    || own.stream().anyMatch(kept -> kept.takesPrecedenceOver(pair)));
                })
                .toList();
        // Rules 13 and 14, among parses that pair the same characters: see the ruling nesting-minimized-per-pairing.
        Comparator<List<Span>> preference =
                Comparator.<List<Span>>comparingInt(List::size).thenComparingLong(this::strongRoundEmphasis);
        return paired.stream()
                .filter(parse -> paired.stream()
                        .noneMatch(other -> pairs(other).equals(pairs(parse)) && preference.compare(other, parse) < 0))
                .toList();
    }

    /** Adds this parse, and all that have more of the candidates without two spans crossing or sharing a character. */
    private static void extend(List<Span> parse, List<Span> candidates, List<List<Span>> all) {
        all.add(parse);
        for (int at = 0; at < candidates.size(); at++) {
            Span next = candidates.get(at);
            List<Span> longer = new ArrayList<>(parse);
            longer.add(next);
            extend(
                    longer,
                    candidates.stream()
                            .skip(at + 1L)
                            .filter(next::isApartFromOrHolds)
                            .toList(),
                    all);
        }
    }

    private List<Span> potentialSpans() {
        List<Span> spans = new ArrayList<>();
        for (int start = 0; start < text.length(); start++) {
            for (int end = start + 2; end <= text.length(); end++) {
                if ("*_".indexOf(text.charAt(start)) >= 0 && text.charAt(end - 1) == text.charAt(start)) {
                    Run opening = runAt(start);
                    Run closing = runAt(end - 1);
                    for (int width = 1; width <= 2; width++) {
                        if (start + width <= opening.end()
                                && closing.start() <= end - width
                                && match(opening, closing)) {
                            spans.add(new Span(start, end, width));
                        }
                    }
                }
            }
        }
        return spans;
    }

    /** Rules 9 and 10. */
    private boolean match(Run opening, Run closing) {
        boolean forbiddenSum = (canClose(opening) || canOpen(closing))
                && (opening.length() + closing.length()) % 3 == 0
                && !(opening.length() % 3 == 0 && closing.length() % 3 == 0);
        return canOpen(opening) && canClose(closing) && !opening.equals(closing) && !forbiddenSum;
    }

    /** Rules 11 and 12. */
    private boolean hasLiteralDelimiterAtAnEdge(List<Span> parse) {
        return parse.stream()
                .anyMatch(span -> IntStream.of(span.start() + span.width(), span.end() - span.width() - 1)
                        .anyMatch(edge -> text.charAt(edge) == text.charAt(span.start())
                                && parse.stream().noneMatch(other -> other.uses(edge))));
    }

    /** Rules 1, 2, 5 and 6. */
    private boolean canOpen(Run run) {
        return isLeftFlanking(run)
                && (run.character() == '*' || !isRightFlanking(run) || isPunctuation(run.start() - 1));
    }

    /** Rules 3, 4, 7 and 8. */
    private boolean canClose(Run run) {
        return isRightFlanking(run) && (run.character() == '*' || !isLeftFlanking(run) || isPunctuation(run.end()));
    }

    private boolean isLeftFlanking(Run run) {
        return flanks(run.end(), run.start() - 1);
    }

    private boolean isRightFlanking(Run run) {
        return flanks(run.start() - 1, run.end());
    }

    private boolean flanks(int inside, int outside) {
        return !isWhitespace(inside) && (!isPunctuation(inside) || isWhitespace(outside) || isPunctuation(outside));
    }

    private boolean isWhitespace(int at) {
        return at < 0 || at == text.length() || text.charAt(at) == ' ';
    }

    private boolean isPunctuation(int at) {
        return !isWhitespace(at) && !Character.isLetter(text.charAt(at));
    }

    private Run runAt(int at) {
        char character = text.charAt(at);
        int start = at;
        int end = at;
        while (start > 0 && text.charAt(start - 1) == character) {
            start--;
        }
        while (end < text.length() && text.charAt(end) == character) {
            end++;
        }
        return new Run(character, start, end);
    }

    private static Set<Pair> pairs(List<Span> parse) {
        return parse.stream().flatMap(span -> span.pairs().stream()).collect(Collectors.toSet());
    }

    /** Only spans of one character could have been nested the other way. */
    private long strongRoundEmphasis(List<Span> parse) {
        return parse.stream()
                .filter(span -> span.width() == 2
                        && text.charAt(span.start() + 2) == text.charAt(span.start())
                        && parse.contains(new Span(span.start() + 2, span.end() - 2, 1)))
                .count();
    }
}
