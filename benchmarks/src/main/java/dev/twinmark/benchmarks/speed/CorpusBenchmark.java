package dev.twinmark.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The JMH benchmark. An operation is one pass over a corpus, file by file, and a fork runs only one parser. */
@State(Scope.Thread)
public class CorpusBenchmark {
    @Param("TWINMARK")
    public Subject subject = Subject.TWINMARK;

    @Param("HTML")
    public Work work = Work.HTML;

    @Param("../shared/corpus/en")
    public String folder = "";

    private List<Supplier<Object>> calls = List.of();

    @Setup
    public void prepare() throws IOException {
        calls = subject.calls(work, work.documents(Path.of(folder)));
    }

    @Benchmark
    public void pass(Blackhole results) {
        for (Supplier<Object> call : calls) {
            results.consume(call.get());
        }
    }
}
