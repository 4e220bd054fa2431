package dev.twinmark.impact;

import dev.twinmark.explain.internal.Source;
import dev.twinmark.model.tree.Block.Definition;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Cuts a changed part of a document down. A passage must still change when it is taken alone, and each of its lines must
 * be in the kind of block that it was in, under both options; so the change that it shows is the document's own.
 */
final class Passages {
    private static final int EVERY_STEP_UP_TO = 8;

    private final Source source;
    private final Rendering before;
    private final Rendering after;
    private final List<String> rolesBefore;
    private final List<String> rolesAfter;

    Passages(Source source, Rendering before, Rendering after) {
        this.source = source;
        this.before = before;
        this.after = after;
        this.rolesBefore = before.roles(source);
        this.rolesAfter = after.roles(source);
    }

    /** Empty if the lines do not change alone, as a link does not whose definition changed. */
    Optional<Change> smallestIn(LineRange range) {
        return alone(range).map(this::trimmed);
    }

    Change smallestOfAll() {
        return trimmed(new Change(1, source.lineCount(), source.text(), before.html(), after.html()));
    }

    /** Drops lines from either end, in ever smaller steps. */
    private Change trimmed(Change whole) {
        Change smallest = whole;
        int step = whole.lastLine() - whole.firstLine();
        while (step > 0) {
            Optional<Change> smaller = withoutLines(new LineRange(smallest.firstLine(), smallest.lastLine()), step);
            smallest = smaller.orElse(smallest);
            if (smaller.isEmpty()) {
                step = step <= EVERY_STEP_UP_TO ? step - 1 : step / 2;
            }
        }
        return smallest;
    }

    private Optional<Change> withoutLines(LineRange range, int count) {
        return count >= range.size()
                ? Optional.empty()
                : alone(new LineRange(range.first(), range.last() - count))
                        .or(() -> alone(new LineRange(range.first() + count, range.last())));
    }

    private Optional<Change> alone(LineRange range) {
        Source passage = new Source(source.of(source.lines(range.first(), range.last())));
        Rendering old = before.of(passage.text());
        Rendering changed = after.of(passage.text());
        if (!keepsRoles(old.roles(passage), rolesBefore, range)
                || !keepsRoles(changed.roles(passage), rolesAfter, range)) {
            return Optional.empty();
        }
        return change(range, old, changed)
                .or(() -> linksToChangedDefinitions(old, changed).flatMap(links -> {
                    String used = passage.text().stripTrailing() + "\n\n" + links + "\n";
                    return change(range, before.of(used), after.of(used));
                }));
    }

    private static boolean keepsRoles(List<String> alone, List<String> inPlace, LineRange range) {
        return alone.subList(0, range.size()).equals(inPlace.subList(range.first() - 1, range.last()));
    }

    private static Optional<Change> change(LineRange range, Rendering old, Rendering changed) {
        Change change = new Change(range.first(), range.last(), old.document().source(), old.html(), changed.html());
        return change.before().equals(change.after()) ? Optional.empty() : Optional.of(change);
    }

    private static Optional<String> linksToChangedDefinitions(Rendering old, Rendering changed) {
        Set<Definition> unchanged = old.document().all(Definition.class).collect(Collectors.toSet());
        return changed.document()
                .all(Definition.class)
                .filter(definition -> !unchanged.contains(definition))
                .map(definition -> "[" + definition.label() + "]")
                .reduce((one, other) -> one + " " + other);
    }
}
