package dev.twinmark.model.engine;

import dev.twinmark.model.trace.Match;
import dev.twinmark.model.tree.Span;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.Stream;

/** Reports of rules at spans. A long document has millions, so each is packed into one number. */
public final class Log {
    private static final int RULE_BITS = 15;
    private static final int OFFSET_BITS = 24;

    private final List<String> rules = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /** The start, the end and the rule's number, from the highest bits to the lowest. */
    private long[] reports = new long[64];

    private int size;

    public void add(String rule, Span span) {
        if (size == reports.length) {
            tidy();
            reports = size > reports.length * 0.75 ? Arrays.copyOf(reports, reports.length * 3 / 2) : reports;
        }
        int number = numbers.computeIfAbsent(rule, id -> {
            rules.add(id);
            return rules.size() - 1;
        });
        reports[size++] = ((((long) span.start() << OFFSET_BITS) | span.end()) << RULE_BITS) | number;
    }

    /** Sorts the reports, and drops those that repeat. */
    private void tidy() {
        Arrays.sort(reports, 0, size);
        int kept = 0;
        for (int at = 0; at < size; at++) {
            if (at == 0 || reports[at] != reports[at - 1]) {
                reports[kept++] = reports[at];
            }
        }
        size = kept;
    }

    /** The reports in source order, the shorter first. Nothing may be added afterwards. */
    public List<Match> matches() {
        tidy();
        return new Matches();
    }

    /** The spans of one rule's reports, in that order. */
    public Stream<Span> spans(String rule) {
        Integer number = numbers.get(rule);
        Stream.Builder<Span> spans = Stream.builder();
        for (int at = 0; number != null && at < size; at++) {
            if (ruleOf(reports[at]) == number) {
                spans.add(spanOf(reports[at]));
            }
        }
        return spans.build();
    }

    private static int ruleOf(long report) {
        return (int) report & ((1 << RULE_BITS) - 1);
    }

    private static Span spanOf(long report) {
        long offsets = report >>> RULE_BITS;
        return new Span((int) (offsets >>> OFFSET_BITS), (int) offsets & ((1 << OFFSET_BITS) - 1));
    }

    private final class Matches extends AbstractList<Match> implements RandomAccess {
        @Override
        public Match get(int index) {
            long report = reports[Objects.checkIndex(index, size)];
            return new Match(rules.get(ruleOf(report)), spanOf(report));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
