package dev.twinmark.model.engine;

import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.grammar.Rule;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/** One rule of a {@link Machine}, and what has been worked out about it so far. */
final class Compiled {
    final Rule rule;
    final boolean logged;
    final boolean watched;
    final boolean hasLookalike;
    private final Machine machine;
    private volatile @Nullable Body body;
    private @Nullable Starts starts;
    private boolean compiling;

    /**
     * The body as a parser, which expects that {@link Run#enter} has made it a frame with so many slots, and leaves it.
     *
     * @param pattern the same without a frame, if the rule is simple enough to be put in place of a call
     */
    record Body(Parser<Object> parser, int slots, @Nullable Pattern pattern) {}

    Compiled(Machine machine, Rule rule, boolean watched) {
        this.machine = machine;
        this.rule = rule;
        this.watched = watched;
        this.logged = machine.tracing && !rule.helper();
        this.hasLookalike =
                logged && machine.grammar.rule(rule.id() + Machine.LOOKALIKE).isPresent();
    }

    Body body() {
        Body known = body;
        return known != null ? known : compile();
    }

    private Body compile() {
        synchronized (machine) {
            compiling = true;
            try {
                Compiler compiler = new Compiler(machine, rule);
                Compiler.Code code = compiler.code(rule.body());
                Parser<Object> parser = Parsers.or(
                        sequence(
                                code.parser(),
                                Scan.INDEX,
                                (items, end) -> Run.current().leave(items, end)),
                        Scan.action((run, at) -> run.fail(), false));
                Body made = new Body(parser, compiler.slots(), compiler.slots() == 0 ? code.pattern() : null);
                body = made;
                return made;
            } finally {
                compiling = false;
            }
        }
    }

    /** The pattern that can stand for a call, if there is one. It is asked for only while another rule is compiled. */
    @Nullable
    Pattern inPlace() {
        boolean plain = !logged && !watched && rule.parameters().isEmpty() && !machine.grammar.maySwap(rule.id());
        return plain && !compiling ? body().pattern() : null;
    }

    /** The characters at which a call can get anywhere. It is asked for only while a rule is compiled. */
    Starts starts() {
        if (starts == null) {
            starts = Starts.UNKNOWN; // For a rule that starts with itself.
            if (!machine.grammar.maySwap(rule.id())) {
                Starts own = Starts.of(rule.body(), machine);
                starts = hasLookalike
                        ? own.or(machine.compiled(rule.id() + Machine.LOOKALIKE).starts())
                        : own;
            }
        }
        return starts;
    }
}
