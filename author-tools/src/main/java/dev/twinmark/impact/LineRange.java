package dev.twinmark.impact;

import dev.twinmark.explain.internal.Source;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The lines from the first to the last. */
record LineRange(int first, int last) {
    int size() {
        return last - first + 1;
    }

    static LineRange of(Source source, Span span) {
        return new LineRange(source.lineOf(span.start()), source.lineOf(Math.max(span.start(), span.end() - 1)));
    }

    /** The lines of the outermost blocks that only one of the trees has. Ranges that overlap are made one. */
    static List<LineRange> ofDifferences(Source source, Document one, Document other) {
        List<LineRange> differing = Stream.concat(onlyIn(one, other), onlyIn(other, one))
                .map(block -> of(source, block.span()))
                .sorted(Comparator.comparingInt(LineRange::first))
                .toList();
        List<LineRange> merged = new ArrayList<>();
        for (LineRange range : differing) {
            int latest = merged.size() - 1;
            if (latest >= 0 && range.first <= merged.get(latest).last) {
                merged.set(
                        latest, new LineRange(merged.get(latest).first, Math.max(range.last, merged.get(latest).last)));
            } else {
                merged.add(range);
            }
        }
        return merged;
    }

    private static Stream<Block> onlyIn(Document one, Document other) {
        Set<Block> shared = new HashSet<>(other.children());
        return one.children().stream().filter(block -> !shared.contains(block));
    }
}
