package dev.twinmark.model.engine;

import dev.twinmark.model.grammar.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/** Carries out {@link Expr.Pair} on the items of one node. */
public final class Pairing {
    /** The id of the rule with the {@code pair}, the slots of its two names, and its two questions. */
    record Rules(String id, int opener, int closer, Pattern fits, Pattern span) {}

    /** A run, and what is left of it. */
    public static final class Delimiter {
        public final Item.Node whole;
        public final boolean opens;
        public final boolean closes;
        public int from;
        public int to;

        /** Its place among the pieces. */
        private int index;

        private Delimiter(Item.Node whole) {
            this.whole = whole;
            this.opens = whole.first(Expr.Pair.OPENS).isPresent();
            this.closes = whole.first(Expr.Pair.CLOSES).isPresent();
            this.from = whole.from();
            this.to = whole.to();
        }
    }

    private final Rules rules;
    private final Scope scope;
    private final Run run;
    private final Excerpt input;

    /** Items and delimiters, in order. */
    private final List<Object> pieces = new ArrayList<>();

    /** The delimiters among them that can open, by character. */
    private final Map<Integer, List<Delimiter>> openers = new HashMap<>();

    private Pairing(Rules rules, Scope scope) {
        this.rules = rules;
        this.scope = scope;
        this.run = scope.run;
        this.input = scope.excerpt;
    }

    /** The items after pairing. They are those of a node of this kind, or of none if it is empty. */
    static List<Item> paired(List<Item> items, String kind, Rules rules, Scope scope) {
        if (items.stream().allMatch(Item.Kept.class::isInstance)) {
            return items;
        }
        Pairing pairing = new Pairing(rules, scope);
        for (Item item : items) {
            if (item instanceof Item.Node node && node.kind().equals(Expr.Pair.RUN) && node.from() < node.to()) {
                pairing.take(new Delimiter(node));
            } else if (item instanceof Item.Node node) {
                pairing.pieces.add(new Item.Node(
                        node.from(),
                        node.to(),
                        node.rule(),
                        node.kind(),
                        paired(node.items(), node.kind(), rules, scope)));
            } else {
                pairing.pieces.add(item);
            }
        }
        return pairing.settled(pairing.pieces, kind, List.of());
    }

    private void take(Delimiter delimiter) {
        List<Delimiter> candidates =
                openers.computeIfAbsent(input.text().codePointAt(delimiter.from), character -> new ArrayList<>());
        boolean looking = delimiter.closes;
        while (looking && delimiter.from < delimiter.to) {
            int at = candidates.size() - 1;
            while (at >= 0 && ask(rules.fits, candidates.get(at), delimiter) == null) {
                at--;
            }
            looking = at >= 0 && join(candidates, at, delimiter);
            if (at < 0 && run.tracer != null) {
                run.tracer.foundNoOpener(scope, rules.id, delimiter);
            }
        }
        if (delimiter.from < delimiter.to) {
            delimiter.index = pieces.size();
            pieces.add(delimiter);
            if (delimiter.opens) {
                candidates.add(delimiter);
            }
        }
    }

    /** Whether the two changed. */
    private boolean join(List<Delimiter> candidates, int at, Delimiter closer) {
        Delimiter opener = candidates.get(at);
        Delimiter shorter = shorter(opener, closer);
        Run.Result made = ask(rules.span, opener, closer);
        List<Item> items = made == null ? List.of() : made.items();
        if (made != null && made.end() > shorter.from && items.size() == 1 && items.get(0) instanceof Item.Node node) {
            wrap(opener, closer, made.end() - shorter.from, node);
            return true;
        } else if (items.size() == 2
                && items.get(0) instanceof Item.Kept first
                && items.get(1) instanceof Item.Kept second) {
            pieces.set(opener.index, standingFor(opener, first));
            pieces.add(standingFor(closer, second));
            candidates.remove(at);
            closer.from = closer.to;
            return true;
        }
        return false;
    }

    private Item standingFor(Delimiter delimiter, Item.Kept text) {
        return new Item.Kept(delimiter.from, delimiter.to, text.rule(), input.textOf(List.of(text)));
    }

    private void wrap(Delimiter opener, Delimiter closer, int used, Item.Node like) {
        List<Object> between = pieces.subList(opener.index + 1, pieces.size());
        List<Item> children = settled(between, like.kind(), List.of(opener, closer));
        between.clear();
        opener.to -= used;
        closer.from += used;
        if (opener.from == opener.to) {
            pieces.remove(opener.index);
        }
        for (List<Delimiter> waiting : openers.values()) {
            while (!waiting.isEmpty() && waiting.get(waiting.size() - 1).index >= pieces.size()) {
                waiting.remove(waiting.size() - 1);
            }
        }
        pieces.add(new Item.Node(opener.to, closer.from, like.rule(), like.kind(), children));
    }

    private static Delimiter shorter(Delimiter opener, Delimiter closer) {
        return opener.to - opener.from < closer.to - closer.from ? opener : closer;
    }

    private Run.@Nullable Result ask(Pattern question, Delimiter opener, Delimiter closer) {
        int from = shorter(opener, closer).from;
        Scope alone = scope.upTo(shorter(opener, closer).to, false);
        run.slots[rules.opener] = capture(opener);
        run.slots[rules.closer] = capture(closer);
        run.spend(Items.STEPS_PER_ITEM);
        if (run.tracer == null) {
            return run.aside(question, alone, from);
        }
        run.tracer.focus = input.span(opener.from, closer.to);
        Run.Result result = run.aside(question, alone, from);
        run.tracer.focus = null;
        return result;
    }

    private Capture capture(Delimiter delimiter) {
        return new Capture(
                input,
                delimiter.whole.from(),
                delimiter.whole.to(),
                delimiter.whole.items().toArray(),
                null);
    }

    private List<Item> settled(List<Object> unsettled, String kind, List<Delimiter> around) {
        List<Item> items = new ArrayList<>(unsettled.size());
        List<Delimiter> left = new ArrayList<>();
        for (Object piece : unsettled) {
            if (piece instanceof Delimiter delimiter) {
                left.add(delimiter);
                Item.Node whole = delimiter.whole;
                items.addAll(
                        delimiter.from == whole.from() && delimiter.to == whole.to()
                                ? Items.only(Item.Kept.class, whole.items())
                                : List.of(new Item.Kept(delimiter.from, delimiter.to, whole.rule(), null)));
            } else {
                items.add((Item) piece);
            }
        }
        if (run.tracer != null && !scope.silent) {
            run.tracer.observer.settled(run, left, kind, around);
        }
        return items;
    }
}
