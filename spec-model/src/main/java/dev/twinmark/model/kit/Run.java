package dev.twinmark.model.kit;

import static java.util.Objects.requireNonNull;

import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.tree.LineMap;
import java.util.function.Supplier;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.error.ParserException;
import org.jspecify.annotations.Nullable;

/**
 * The bookkeeping of one parse: the excerpt being read, the work and depth used so far, and the log if there is one.
 * jparsec gives a parser no context of its own, so this belongs to the thread. No rule's result depends on it.
 */
public final class Run {
    private static final ThreadLocal<@Nullable Run> CURRENT = new ThreadLocal<>();

    /** Explaining a parse reads each line several times more. */
    private static final int TRACING_ALLOWANCE = 4;

    private final String source;
    private final long allowedSteps;
    private final @Nullable Log log;
    private @Nullable Metered reading;
    private int lastRead;
    private long steps;
    private int depth;
    private int silenced;

    private Run(String source, @Nullable Log log) {
        this.source = source;
        this.log = log;
        this.allowedSteps = Limits.stepsFor(source) * (log == null ? 1 : TRACING_ALLOWANCE);
    }

    /** Runs the rules within the limits for this source. They report to the log, if there is one. */
    public static <T> T over(String source, @Nullable Log log, Supplier<T> rules) {
        CURRENT.set(new Run(source, log));
        try {
            return rules.get();
        } catch (StackOverflowError e) {
            throw Limits.stackTooSmall();
        } finally {
            CURRENT.remove();
        }
    }

    static Run current() {
        return requireNonNull(CURRENT.get(), "rules run only inside Run.over");
    }

    Excerpt input() {
        return requireNonNull(reading).excerpt;
    }

    <T> T parse(Parser<T> parser, Excerpt excerpt) {
        Metered outer = reading;
        Metered inner = new Metered(excerpt);
        reading = inner;
        try {
            // Inside ifelse, jparsec keeps no list of what it expected, which nobody would read.
            return parser.ifelse(Parsers::constant, Parsers.<T>never()).parse(inner);
        } catch (ParserException e) {
            throw e.getCause() instanceof ModelLimitException refusal ? refusal : e;
        } finally {
            reading = outer;
        }
    }

    void spend(long more) {
        steps += more;
        if (steps > allowedSteps) {
            steps = Long.MIN_VALUE; // jparsec reads the input once more as it passes the refusal on.
            throw Limits.tooMuchWork(allowedSteps, new LineMap(source).line(lastRead));
        }
    }

    void descend() {
        Limits.nesting(++depth);
    }

    void ascend() {
        depth--;
    }

    boolean isTracing() {
        return log != null && silenced == 0;
    }

    Log log() {
        return requireNonNull(log);
    }

    void silence() {
        silenced++;
    }

    void resume() {
        silenced--;
    }

    /** The input as jparsec sees it: each look at a character is a step. */
    private final class Metered implements CharSequence {
        private final Excerpt excerpt;

        Metered(Excerpt excerpt) {
            this.excerpt = excerpt;
        }

        @Override
        public char charAt(int index) {
            lastRead = excerpt.offsetOf(index);
            spend(1);
            return excerpt.charAt(index);
        }

        @Override
        public int length() {
            return excerpt.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return excerpt.subSequence(start, end);
        }

        @Override
        public String toString() {
            return excerpt.toString();
        }
    }
}
