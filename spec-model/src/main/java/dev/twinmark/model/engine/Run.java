package dev.twinmark.model.engine;

import static org.jparsec.pattern.Pattern.MISMATCH;

import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.GrammarException;
import dev.twinmark.model.tree.LineMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jparsec.error.ParserException;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/** The reading of one document: the calls that are under way, the items so far, and the work so far. */
public final class Run {
    /** Explaining a parse reads each line several times more. */
    private static final int TRACING_ALLOWANCE = 4;

    /** The result of a rule without parameters is remembered if it took more steps than this. */
    private static final int WORTH_REMEMBERING = 200;

    private final String source;
    private final long allowedSteps;
    private final int allowedCalls = Limits.callsHere();
    private final Map<String, Map<String, Item.Node>> definitions = new HashMap<>();
    final Machine machine;
    final @Nullable Tracer tracer;
    final Items items = new Items(this);

    /** The values of the innermost call's names. */
    Object[] slots = Items.NONE;

    /** How far the innermost call has read, and whether it has matched anything that is particular to it. */
    int reach;

    boolean narrow;

    private Excerpt input;
    private long steps;
    private int lastRead;
    private int depth;

    /** Where a match ended, and what it made. */
    public record Result(int end, List<Item> items) {}

    /** A tracer is for a {@link Machine#tracing} machine. */
    public Run(Machine machine, String source, @Nullable Tracer tracer) {
        this.machine = machine;
        this.source = source;
        this.tracer = tracer;
        this.allowedSteps = Limits.stepsFor(source) * (tracer == null ? 1 : TRACING_ALLOWANCE);
        this.input = Excerpt.of(source);
    }

    public Grammar grammar() {
        return machine.grammar;
    }

    /** The text of the pass that is under way. */
    public Excerpt input() {
        return input;
    }

    /** One pass: the items that the rule makes of the text, all of which it must consume. */
    public List<Item> pass(String rule, Excerpt text) {
        input = text;
        reach = 0;
        try {
            // A jparsec parser fails unless it consumes all its input.
            new Call(rule, List.of())
                    .toScanner(rule)
                    .parse(new Scope(this, text, text.text().length(), Map.of(), false));
            return items.take(0);
        } catch (ParserException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            int offset = offsetOf(e.getErrorDetails().getIndex());
            LineMap lines = new LineMap(source);
            throw new GrammarException(
                    rule,
                    "the grammar does not cover the document: " + rule + " stops at line " + lines.line(offset)
                            + ", column " + lines.column(offset));
        }
    }

    /** What the rule would give here if the text ended at the limit. It reports nothing. */
    public Optional<Result> suppose(String rule, int at, int limit, Object... arguments) {
        List<Function<Run, Object>> values = new ArrayList<>(arguments.length);
        for (Object argument : arguments) {
            values.add(run -> argument);
        }
        return Optional.ofNullable(aside(new Call(rule, values), new Scope(this, input, limit, Map.of(), true), at));
    }

    /** Matches a pattern without a trace on the items, or on how far the current call has got. Gives null if it fails. */
    @Nullable
    Result aside(Pattern pattern, Scope scope, int at) {
        int mark = items.size;
        int reached = reach;
        boolean wasNarrow = narrow;
        int length = scope.match(pattern, at);
        reach = reached;
        narrow = wasNarrow;
        return length == MISMATCH ? null : new Result(at + length, items.take(mark));
    }

    /** Matches a rule, or uses the result that it had here before. */
    int call(Link callee, List<Function<Run, Object>> arguments, Scope scope, int at) {
        Scope.Remembered known =
                scope.results != null && arguments.isEmpty() ? scope.results.get(new Scope.Place(callee, at)) : null;
        if (known == null) {
            return match(callee, slotsOf(callee, arguments), scope, at);
        }
        read(at, at, true);
        reach = Math.max(reach, known.reach());
        if (known.bundle().length > 0) {
            items.add(known.bundle());
        }
        return known.length();
    }

    private Object[] slotsOf(Link callee, List<Function<Run, Object>> arguments) {
        if (arguments.size() != callee.rule.parameters().size()) {
            throw new GrammarException(
                    callee.rule.id(), callee.rule.id() + " is called with the wrong number of arguments");
        }
        int size = callee.compiled().slots();
        Object[] values = size == 0 ? Items.NONE : new Object[size];
        for (int i = 0; i < arguments.size(); i++) {
            values[i] = arguments.get(i).apply(this);
        }
        return values;
    }

    private int match(Link callee, Object[] values, Scope scope, int at) {
        Object[] outer = slots;
        int reached = reach;
        boolean wasNarrow = narrow;
        int mark = items.size;
        long before = steps;
        descend(scope, at);
        slots = values;
        reach = at;
        narrow = false;
        int length = scope.match(callee.compiled().pattern(), at);
        if (steps - before > WORTH_REMEMBERING && callee.rule.parameters().isEmpty()) {
            scope.results = scope.results == null ? new HashMap<>() : scope.results;
            scope.results.put(new Scope.Place(callee, at), new Scope.Remembered(length, items.bundle(mark), reach));
        }
        if (tracer != null && !scope.silent) {
            tracer.finished(scope, callee, at, length, mark);
        }
        ascend();
        slots = outer;
        reach = Math.max(reach, reached);
        narrow |= wasNarrow;
        return length;
    }

    void descend(Scope scope, int at) {
        spend(1);
        if (++depth > allowedCalls) {
            throw Limits.tooManyCalls(
                    () -> new LineMap(source).line(scope.excerpt.span(at, at).start()));
        }
    }

    void ascend() {
        depth--;
    }

    /** A pattern has read these characters, and looked at one more. */
    void read(int from, int to, boolean particular) {
        lastRead = from;
        spend(to - from + 1L);
        if (to > from && to > reach) {
            reach = to;
        }
        narrow |= particular;
    }

    /** A rule that fails on a side condition has got somewhere. */
    boolean tested(int at, boolean holds) {
        read(at, at, !holds);
        return holds;
    }

    /** Counts work, which includes output that no input pays for. */
    public void spend(long more) {
        steps += more;
        if (steps > allowedSteps) {
            throw tooMuchWork();
        }
    }

    private ModelLimitException tooMuchWork() {
        return Limits.tooMuchWork(allowedSteps, new LineMap(source).line(offsetOf(lastRead)));
    }

    private int offsetOf(int index) {
        int inside = Math.min(index, input.text().length());
        return input.span(inside, inside).start();
    }

    /** Makes known to {@code defined} each node, at any depth, that holds a {@code Label}. The first of a label counts. */
    public void define(List<Item> made, Excerpt lines) {
        for (Item item : made) {
            if (item instanceof Item.Node node) {
                node.first("Label")
                        .ifPresent(label -> definitions
                                .computeIfAbsent(node.kind(), kind -> new HashMap<>())
                                .putIfAbsent(Labels.normalized(lines.textOf(label.items())), node));
                define(node.items(), lines);
            }
        }
    }

    public Optional<Item.Node> definition(String kind, String label) {
        Map<String, Item.Node> byLabel = definitions.get(kind);
        return byLabel == null ? Optional.empty() : Optional.ofNullable(byLabel.get(Labels.normalized(label)));
    }
}
