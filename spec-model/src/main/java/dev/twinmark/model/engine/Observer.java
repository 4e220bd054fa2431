package dev.twinmark.model.engine;

import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.function.Supplier;

/** Is told what happens in a traced parse, and may ask the run what else would have matched. */
public interface Observer {
    /**
     * A call of a watched rule.
     *
     * @param end where it ended if it matched, and otherwise how far it got
     * @param arguments values to pass on to {@link Run#suppose}
     */
    record Call(String rule, boolean matched, int start, int end, List<Object> arguments, Supplier<List<Item>> items) {}

    void finished(Run run, Call call);

    /** In a choice of this rule, the winner was taken though the loser matches too. */
    void beaten(Span span, String rule, String winner, String loser);

    /** These runs in a node of this kind, or in none if it is empty, will pair no more. They may be inside a pair. */
    void settled(Run run, List<Pairing.Delimiter> left, String kind, List<Pairing.Delimiter> pair);
}
