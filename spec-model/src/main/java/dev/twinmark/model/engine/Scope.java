package dev.twinmark.model.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The input as jparsec sees it: an excerpt, up to a limit. It is also all that a rule's result depends on besides its
 * arguments and its place, so it keeps the results that are remembered.
 */
final class Scope implements CharSequence {
    record Place(Link rule, int at) {}

    /** The length of the match or {@link Pattern#MISMATCH}, the bundle that it made, and how far the rule got. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Remembered(int length, Object[] bundle, int reach) {}

    final Run run;
    final Excerpt excerpt;
    final String text;
    final int limit;
    final Map<String, Optional<String>> swaps;

    /** Whether the rules report nothing, since the parse only supposes. */
    final boolean silent;

    @Nullable
    Map<Place, Remembered> results;

    /** The scopes that differ from this one only in their swaps, so that their results outlast a {@code with}. */
    private @Nullable Map<Map<String, Optional<String>>, Scope> relatives;

    Scope(Run run, Excerpt excerpt, int limit, Map<String, Optional<String>> swaps, boolean silent) {
        this.run = run;
        this.excerpt = excerpt;
        this.text = excerpt.text();
        this.limit = limit;
        this.swaps = swaps;
        this.silent = silent;
    }

    Scope swapping(Consumer<Map<String, Optional<String>>> change) {
        run.spend(1L + swaps.size());
        Map<String, Optional<String>> changed = new HashMap<>(swaps);
        change.accept(changed);
        if (relatives == null) {
            relatives = new HashMap<>(Map.of(swaps, this));
        }
        Scope relative = relatives.computeIfAbsent(changed, key -> new Scope(run, excerpt, limit, key, silent));
        relative.relatives = relatives;
        return relative;
    }

    /** A scope for a question on the side, to which the text ends earlier. */
    Scope upTo(int end, boolean quiet) {
        return new Scope(run, excerpt, end, swaps, quiet || silent);
    }

    int match(Pattern pattern, int at) {
        return pattern.match(this, at, limit);
    }

    @Override
    public int length() {
        return limit;
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text.substring(0, limit);
    }
}
