package dev.twinmark.benchmarks.growth;

import com.sun.management.ThreadMXBean;
import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.Markdown;
import dev.twinmark.benchmarks.hostile.Operation;
import dev.twinmark.benchmarks.hostile.Shape;
import dev.twinmark.benchmarks.hostile.Shapes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Measures a call in the current thread's CPU time and allocated bytes, which other processes hardly disturb. */
final class Meter {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final int WARM_UP_SIZE = 1_000;

    private Meter() {}

    /** Gets the library compiled: the interpreter's large linear cost would hide a small quadratic one. */
    static void warmUp(List<Operation> operations) {
        for (Shape shape : Shapes.all()) {
            Markdown markdown = shape.settings().builder().build();
            for (Operation operation : operations) {
                try {
                    measure(operation, markdown, shape.document(WARM_UP_SIZE), false);
                } catch (RuntimeException | StackOverflowError e) {
                    // The shape's own trial reports it.
                }
            }
        }
    }

    /** If the operation takes a tree and the parser refuses to make one, this is the cost of that refusal. */
    static Cost measure(Operation operation, Markdown markdown, String source, boolean countOutput) {
        Operation.Call call;
        try {
            call = operation.prepare(markdown, source);
        } catch (LimitExceededException refused) {
            call = Operation.PARSE.prepare(markdown, source);
        }
        return measure(call, source.length(), countOutput);
    }

    private static Cost measure(Operation.Call call, int input, boolean countOutput) {
        long output = 0;
        Limit refusal = null;
        long bytesBefore = THREADS.getCurrentThreadAllocatedBytes();
        long start = THREADS.getCurrentThreadCpuTime();
        try {
            output = call.run();
        } catch (LimitExceededException e) {
            refusal = e.limit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        long nanos = THREADS.getCurrentThreadCpuTime() - start;
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - bytesBefore;
        return new Cost(input + (countOutput ? output : 0), nanos, allocated, refusal);
    }
}
