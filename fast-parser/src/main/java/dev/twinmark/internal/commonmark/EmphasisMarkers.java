package dev.twinmark.internal.commonmark;

import dev.twinmark.internal.Options;
import dev.twinmark.internal.commonmark.Piece.Edge;
import dev.twinmark.internal.commonmark.Piece.Kind;
import dev.twinmark.internal.lexical.Unicode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes delimiters pair as they do in the tree. The delimiters themselves are fixed, which leaves two freedoms beside
 * each run: a character can be written as a reference, which makes it punctuation, and a literal {@code *} or {@code _}
 * can be left bare, which lengthens the run. A depth-first search tries these, plainest first, against the pairing
 * rules. It remembers dead ends and has a budget in proportion to the number of runs, so it is linear.
 */
final class EmphasisMarkers {
    private static final int STEPS_PER_RUN = 64;
    private static final int SPARE_STEPS = 2_000;
    /** The search can always go back this many runs. Earlier choices become final, which bounds its memory. */
    private static final int WINDOW = 2_048;

    private static final int MAX_DEAD_ENDS = 32 * WINDOW;

    /** The pieces {@code from} up to {@code to}: closers, perhaps one text of bare characters, and openers. */
    private record Run(char character, int from, int closersEnd, int firstOpener, int to, int length) {
        boolean hasText() {
            return closersEnd < firstOpener;
        }
    }

    /** How the text on one side of a run is written. */
    private record Side(int bare, boolean encoded) {
        static final Side PLAIN = new Side(0, false);
    }

    private record Choice(Run run, Side before, Side after) {}

    /** A point of the search: the next run, the openers so far, and what the last choice did to the text before it. */
    private record State(int run, OpenRuns open, Side previous) {}

    private static final class Step {
        final State state;
        final List<Choice> choices;
        int tried;

        Step(State state, List<Choice> choices) {
            this.state = state;
            this.choices = choices;
        }
    }

    private final List<Piece> pieces;
    private final boolean cjk;

    private EmphasisMarkers(List<Piece> pieces, boolean cjk) {
        this.cjk = cjk;
        this.pieces = pieces;
    }

    /** Marks the text pieces, and returns false if some run could not be made to pair. */
    static boolean settle(List<Piece> pieces, Options options) {
        EmphasisMarkers delimiters = new EmphasisMarkers(pieces, options.cjk());
        boolean settled = true;
        // The text of a link pairs by itself.
        Deque<List<Run>> scopes = new ArrayDeque<>(List.of(new ArrayList<>()));
        int i = 0;
        while (i < pieces.size()) {
            Piece piece = pieces.get(i);
            if (piece.isDelimiter()) {
                Run run = delimiters.runAt(i);
                scopes.element().add(run);
                i = run.to();
                continue;
            }
            if (piece.kind == Kind.LINK_START) {
                scopes.push(new ArrayList<>());
            } else if (piece.kind == Kind.LINK_END) {
                settled &= delimiters.search(scopes.pop());
            }
            i++;
        }
        return delimiters.search(scopes.pop()) && settled;
    }

    private Run runAt(int from) {
        char character = pieces.get(from).text.charAt(0);
        int firstOpener = from;
        int to = from;
        int length = 0;
        while (to < pieces.size()
                && pieces.get(to).isDelimiter()
                && pieces.get(to).text.charAt(0) == character) {
            length += pieces.get(to).text.length();
            firstOpener = pieces.get(to).kind == Kind.CLOSER ? to + 1 : firstOpener;
            to++;
        }
        return new Run(character, from, firstOpener, firstOpener, to, length);
    }

    private boolean search(List<Run> runs) {
        if (runs.isEmpty()) {
            return true;
        }
        Set<State> seen = new HashSet<>();
        List<Step> path = new ArrayList<>(List.of(new Step(new State(0, OpenRuns.NONE, Side.PLAIN), choices(runs, 0))));
        long budget = (long) STEPS_PER_RUN * runs.size()
                + Math.min(SPARE_STEPS, (long) runs.size() * runs.size() * STEPS_PER_RUN);
        while (!path.isEmpty() && budget-- > 0) {
            Step step = path.get(path.size() - 1);
            if (step.tried == step.choices.size()) {
                path.remove(path.size() - 1);
                continue;
            }
            State next = advance(runs, step.state, step.choices.get(step.tried++));
            if (next != null && next.run() == runs.size()) {
                take(path);
                return true;
            }
            if (next != null && seen.add(next)) {
                path.add(new Step(next, choices(runs, next.run())));
            }
            if (path.size() > 2 * WINDOW) {
                take(path.subList(0, WINDOW));
                int first = path.get(0).state.run();
                seen.removeIf(state -> state.run() < first);
            }
            if (seen.size() > MAX_DEAD_ENDS) {
                seen.clear();
            }
        }
        return false;
    }

    /** Makes the choices of some steps final. */
    private void take(List<Step> steps) {
        steps.forEach(step -> apply(step.choices.get(step.tried - 1)));
        steps.clear();
    }

    /** Closers and openers with only their own character between them may also be written as one run. */
    private List<Choice> choices(List<Run> runs, int index) {
        Run run = runs.get(index);
        List<Choice> choices = choices(run);
        Piece between = textAt(run.to());
        if (between != null && index + 1 < runs.size() && Piece.lengthensRuns(run.character())) {
            Run next = runs.get(index + 1);
            if (run.firstOpener() == run.to()
                    && next.firstOpener() == run.to() + 1
                    && next.character() == run.character()
                    && between.text.chars().allMatch(c -> c == run.character())) {
                int length = run.length() + between.text.length() + next.length();
                choices.addAll(choices(new Run(run.character(), run.from(), run.to(), next.from(), next.to(), length)));
            }
        }
        return choices;
    }

    private List<Choice> choices(Run run) {
        List<Side> before = sides(run, textAt(run.from() - 1), /* atEnd= */ true);
        List<Side> after = sides(run, textAt(run.to()), /* atEnd= */ false);
        List<Choice> choices = new ArrayList<>();
        for (Side left : before) {
            for (Side right : after) {
                choices.add(new Choice(run, left, right));
            }
        }
        return choices;
    }

    /** The ways to write one end of a text. Only the length of a run modulo 3, and its neighbour, can matter. */
    private static List<Side> sides(Run run, @Nullable Piece text, boolean atEnd) {
        if (text == null) {
            return List.of(Side.PLAIN);
        }
        // What a run does not use up is left on its outer side: before openers, or after closers.
        boolean outerSide = atEnd ? run.firstOpener() == run.from() : run.firstOpener() == run.to();
        int length = text.text.length();
        int available = 0;
        while (outerSide && Piece.lengthensRuns(run.character()) && available < length) {
            int index = atEnd ? length - 1 - available : available;
            if (text.text.charAt(index) != run.character() || text.edgeAt(index) == Edge.REFERENCE) {
                break;
            }
            available++;
        }
        List<Side> sides = new ArrayList<>();
        for (int bare = 0; bare <= available; bare = bare >= 2 && bare < available ? available : bare + 1) {
            sides.add(new Side(bare, false));
            int index = neighbourIndex(text, bare, atEnd);
            if (index >= 0 && text.edgeAt(index) == Edge.FREE && !Unicode.isPunctuation(text.text.codePointAt(index))) {
                sides.add(new Side(bare, true));
            }
        }
        return sides;
    }

    /** Where the code point next to a run starts, or -1 if all of the text is bare. */
    private static int neighbourIndex(Piece text, int bare, boolean atEnd) {
        int length = text.text.length();
        return bare == length ? -1 : atEnd ? text.text.offsetByCodePoints(length - bare, -1) : bare;
    }

    private @Nullable State advance(List<Run> runs, State state, Choice choice) {
        Run run = choice.run();
        Piece before = textAt(run.from() - 1);
        boolean sharesText = state.run() > 0 && runs.get(state.run() - 1).to() == run.from() - 1;
        if (sharesText
                && before != null
                && !agree(before, state.previous(), choice.before(), runs.get(state.run() - 1), run)) {
            return null;
        }
        int previous = neighbour(run.from() - 1, choice.before(), /* atEnd= */ true);
        int next = neighbour(run.to(), choice.after(), /* atEnd= */ false);
        boolean left = flanks(next, previous);
        boolean right = flanks(previous, next);
        boolean underscore = run.character() == '_';
        boolean canOpen = left && (!underscore || !right || Unicode.isPunctuation(previous));
        boolean canClose = right && (!underscore || !left || Unicode.isPunctuation(next));
        int length = run.length() + choice.before().bare() + choice.after().bare();
        OpenRuns open = pair(state.open(), run, new OpenRuns.Shape(run.character(), length, canOpen, canClose));
        return open == null ? null : new State(state.run() + (run.hasText() ? 2 : 1), open, choice.after());
    }

    /** Whether the choices of the runs at both ends of one text can hold together. */
    private static boolean agree(Piece text, Side head, Side tail, Run first, Run second) {
        int escaped = text.text.length() - head.bare() - tail.bare();
        if (escaped <= 0) {
            return escaped == 0 && first.character() != second.character();
        }
        return neighbourIndex(text, head.bare(), false) != neighbourIndex(text, tail.bare(), true)
                || head.encoded() == tail.encoded();
    }

    private boolean flanks(int inner, int outer) {
        return !Unicode.isWhitespace(inner)
                && (!Unicode.isPunctuation(inner)
                        || Unicode.isWhitespace(outer)
                        || Unicode.isPunctuation(outer)
                        || (cjk && (Unicode.isCjk(inner) || Unicode.isCjk(outer))));
    }

    /** Whether a run has a neighbour that the parser looks past, and this search does not: a tilde or a variation selector. */
    static boolean mayFlankMore(List<Piece> pieces, Options options) {
        for (int i = 1; i < pieces.size(); i++) {
            Piece left = pieces.get(i - 1);
            Piece right = pieces.get(i);
            if ((left.isDelimiter()
                            && right.isDelimiter()
                            && (left.firstCodePoint() == '~') != (right.firstCodePoint() == '~'))
                    || (options.cjk()
                            && (left.isDelimiter() || right.isDelimiter())
                            && (hasSelector(left) || hasSelector(right)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasSelector(Piece piece) {
        return piece.text.chars().anyMatch(c -> c >= 0xFE00 && c <= 0xFE0E);
    }

    /** The character that the parser will see next to a run. */
    private int neighbour(int pieceIndex, Side side, boolean atEnd) {
        if (pieceIndex < 0 || pieceIndex == pieces.size()) {
            return '\n';
        }
        Piece piece = pieces.get(pieceIndex);
        int index = neighbourIndex(piece, side.bare(), atEnd);
        if (index < 0) {
            return neighbour(atEnd ? pieceIndex - 1 : pieceIndex + 1, Side.PLAIN, atEnd);
        }
        boolean encoded = side.encoded() || (piece.kind == Kind.TEXT && piece.edgeAt(index) == Edge.REFERENCE);
        return encoded ? '&' : piece.text.codePointAt(index);
    }

    /** The openers after a run has been read as the parser reads it, or null if it would not pair as in the tree. */
    private @Nullable OpenRuns pair(OpenRuns before, Run run, OpenRuns.Shape shape) {
        OpenRuns open = before;
        int remaining = shape.length();
        for (int i = run.from(); i < run.closersEnd(); i++) {
            Piece closer = pieces.get(i);
            OpenRuns opener = open.nearestFor(shape);
            int used = closer.text.length();
            if (opener == null
                    || opener.lastPiece() != closer.opener
                    || Math.min(2, Math.min(remaining, opener.remaining())) != used) {
                return null;
            }
            open = opener.without(used);
            remaining -= used;
        }
        boolean hasOpeners = run.firstOpener() < run.to();
        boolean joinsTildes = run.character() == '~' && run.to() - run.from() > 1;
        if (joinsTildes || (hasOpeners && !shape.canOpen()) || (remaining > 0 && open.nearestFor(shape) != null)) {
            return null;
        }
        return remaining > 0 && shape.canOpen() ? open.push(shape, remaining, run.firstOpener(), run.to()) : open;
    }

    private void apply(Choice choice) {
        Run run = choice.run();
        if (run.hasText()) {
            Piece between = pieces.get(run.closersEnd());
            between.bareHead = between.text.length();
        }
        Piece before = textAt(run.from() - 1);
        if (before != null) {
            before.bareTail = choice.before().bare();
            before.encodeBeforeTail = choice.before().encoded();
        }
        Piece after = textAt(run.to());
        if (after != null) {
            after.bareHead = choice.after().bare();
            after.encodeAfterHead = choice.after().encoded();
        }
    }

    private @Nullable Piece textAt(int index) {
        return index >= 0 && index < pieces.size() && pieces.get(index).kind == Kind.TEXT ? pieces.get(index) : null;
    }
}
