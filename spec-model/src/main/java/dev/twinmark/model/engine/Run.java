package dev.twinmark.model.engine;

import static java.util.Objects.requireNonNull;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.GrammarException;
import dev.twinmark.model.tree.LineMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.error.ParserException;
import org.jspecify.annotations.Nullable;

/**
 * The reading of one document: the calls that are under way, and the work so far. jparsec gives a parser no context of
 * its own, so during a pass this belongs to the thread.
 */
public final class Run {
    private static final ThreadLocal<@Nullable Run> CURRENT = new ThreadLocal<>();
    private static final Object[] NO_SLOTS = {};
    private static final Parser<Object> REST = Scan.parser(Scan.pattern((view, at) -> view.length() - at));

    /** Explaining a parse reads each line several times more. */
    private static final int TRACING_ALLOWANCE = 4;

    /** The result of a rule without parameters is remembered if it took more steps than this. */
    private static final int WORTH_REMEMBERING = 200;

    private final Machine machine;
    private final String source;
    private final long allowedSteps;
    private final Map<String, Map<String, Item.Node>> definitions = new HashMap<>();
    final @Nullable Tracer tracer;
    Frame frame;
    private long steps;
    private int lastRead;

    /** How far the innermost frame has read, and whether it has matched anything that is particular to it. */
    int reach;

    boolean narrow;

    /** What a parser consumed and made. */
    public record Result(int end, List<Item> items) {}

    /** A tracer is for a {@link Machine#tracing} machine. */
    public Run(Machine machine, String source, @Nullable Tracer tracer) {
        this.machine = machine;
        this.source = source;
        this.tracer = tracer;
        this.allowedSteps = Limits.stepsFor(source) * (tracer == null ? 1 : TRACING_ALLOWANCE);
        this.frame = outermost(Excerpt.of(source));
    }

    private Frame outermost(Excerpt input) {
        return new Frame(
                new Frame.Scope(new Scan.View(this, input, input.text().length()), Map.of(), false),
                NO_SLOTS,
                Frame.Progress.ALWAYS);
    }

    static Run current() {
        return requireNonNull(CURRENT.get());
    }

    public Grammar grammar() {
        return machine.grammar;
    }

    /** The text of the pass that is under way. */
    public Excerpt input() {
        return frame.scope.view.excerpt();
    }

    /** One pass: the items that the rule makes of the text, all of which it must consume. */
    public List<Item> pass(String rule, Excerpt input) {
        CURRENT.set(this);
        try {
            frame = outermost(input);
            reach = 0;
            Result result = match(call(rule, List.of()), frame.withSlots(NO_SLOTS), 0);
            if (result == null || result.end < input.text().length()) {
                int offset = offsetOf(result == null ? reach : result.end);
                LineMap lines = new LineMap(source);
                throw new GrammarException(
                        rule,
                        "the grammar does not cover the document: " + rule + " stops at line " + lines.line(offset)
                                + ", column " + lines.column(offset));
            }
            return result.items;
        } finally {
            CURRENT.remove();
        }
    }

    /** What the rule would give here if the text ended at the limit. It reports nothing. Only an observer can ask. */
    public Optional<Result> suppose(String rule, int at, int limit, Object... arguments) {
        return Optional.ofNullable(match(call(rule, List.of(arguments)), frame.aside(limit, true), at));
    }

    private Parser<Object> call(String rule, List<Object> arguments) {
        List<Function<Run, Object>> values = new ArrayList<>();
        arguments.forEach(argument -> values.add(run -> argument));
        return Scan.INDEX.next(at -> enter(machine.compiled(rule), values, at));
    }

    /** Runs a parser by itself, in a frame, from a place on. Gives null if it fails. */
    @Nullable
    Result match(Parser<Object> parser, Frame inner, int from) {
        push(inner, from);
        Parser<Result> located =
                sequence(skip(from), parser, Scan.INDEX, (before, made, end) -> new Result(end, Items.of(made, this)));
        try {
            // Inside ifelse, jparsec keeps no list of what it expected, which nobody would read.
            Optional<Result> result = located.<Optional<Result>>ifelse(
                            found -> Parsers.constant(Optional.of(found)), Parsers.constant(Optional.empty()))
                    .followedBy(REST)
                    .parse(inner.scope.view);
            pop(result.isPresent());
            return result.orElse(null);
        } catch (ParserException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Parser<Object> skip(int length) {
        return Scan.parser(Scan.pattern((view, at) -> length));
    }

    /** The parser, in a frame that is made from the current one. */
    static Parser<Object> framed(UnaryOperator<Frame> inner, Parser<Object> parser) {
        return Scan.action((run, at) -> run.push(inner.apply(run.frame), at), true)
                .next(Parsers.or(parser.followedBy(MATCHED), FAILED));
    }

    private static final Parser<Object> MATCHED = Scan.action((run, at) -> run.pop(true), true);
    private static final Parser<Object> FAILED = Scan.action((run, at) -> run.pop(false), false);

    private void push(Frame inner, int at) {
        spend(1);
        inner.caller = frame;
        inner.depth = frame.depth + 1;
        inner.start = at;
        inner.stepsBefore = steps;
        inner.reachBefore = reach;
        inner.narrowBefore = narrow;
        if (inner.depth > Limits.CALLS) {
            throw Limits.tooManyCalls(new LineMap(source).line(offsetOf(at)));
        }
        frame = inner;
        reach = at;
        narrow = false;
    }

    private void pop(boolean matched) {
        boolean passesOn =
                frame.progress == Frame.Progress.ALWAYS || (matched && frame.progress == Frame.Progress.IF_MATCHED);
        reach = passesOn ? Math.max(reach, frame.reachBefore) : frame.reachBefore;
        narrow = (passesOn && narrow) || frame.narrowBefore;
        frame = requireNonNull(frame.caller);
    }

    /** Starts a call, and gives the parser that goes on with it. That ends with {@link #leave} or {@link #fail}. */
    Parser<Object> enter(Compiled called, List<Function<Run, Object>> arguments, int at) {
        Compiled callee = called;
        Frame.Scope scope = frame.scope;
        Optional<String> substitute = scope.swaps.get(called.rule.id());
        if (substitute != null) {
            spend(scope.swaps.size());
            if (substitute.isEmpty()) {
                return Parsers.never();
            }
            callee = machine.compiled(substitute.get());
            scope = scope.changing(swaps -> swaps.remove(called.rule.id()));
        }
        Frame.Remembered known =
                arguments.isEmpty() && !scope.results.isEmpty() ? scope.results.get(new Frame.Place(callee, at)) : null;
        if (known != null) {
            read(known.reach(), known.reach(), true);
            reach = Math.max(reach, known.reach());
            return known.replay();
        }
        Compiled.Body body = callee.body();
        Object[] slots = body.slots() == 0 ? NO_SLOTS : new Object[body.slots()];
        for (int i = 0; i < arguments.size() && i < slots.length; i++) {
            slots[i] = arguments.get(i).apply(this);
        }
        push(new Frame(scope, slots, Frame.Progress.ALWAYS), at);
        frame.callee = callee;
        return body.parser();
    }

    /** Ends a call that matched. */
    @Nullable
    Object leave(@Nullable Object made, int end) {
        finish(made, end);
        return made;
    }

    /** Ends a call that failed. */
    void fail() {
        finish(null, -1);
    }

    private void finish(@Nullable Object made, int end) {
        Compiled callee = requireNonNull(frame.callee);
        if (steps - frame.stepsBefore > WORTH_REMEMBERING
                && callee.rule.parameters().isEmpty()) {
            Parser<Object> replay =
                    end < 0 ? Parsers.never() : skip(end - frame.start).retn(made == null ? List.of() : made);
            frame.scope.results.put(new Frame.Place(callee, frame.start), new Frame.Remembered(replay, reach));
        }
        if (tracer != null && !frame.scope.silent) {
            tracer.finished(this, callee, made, end);
        }
        pop(end >= 0);
    }

    /** A pattern has read these characters, and looked at one more. */
    void read(int from, int to, boolean particular) {
        lastRead = from;
        spend(to - from + 1L);
        if (to > from) {
            reach = Math.max(reach, to);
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
            throw Limits.tooMuchWork(allowedSteps, new LineMap(source).line(offsetOf(lastRead)));
        }
    }

    private int offsetOf(int index) {
        int inside = Math.min(index, input().text().length());
        return input().span(inside, inside).start();
    }

    /** Makes known to {@code defined} each node, at any depth, that holds a {@code Label}. The first of a label counts. */
    public void define(List<Item> items, Excerpt lines) {
        for (Item item : items) {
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
