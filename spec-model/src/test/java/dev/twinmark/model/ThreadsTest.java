package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Example;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.trace.Trace;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    @Test
    void manyThreadsGetTheSameTracesAsOne() {
        List<Example> examples = Catalogue.rules().stream()
                .flatMap(rule -> rule.matches().stream())
                .toList();
        Model shared = Model.of(Options.GFM);
        List<Trace> alone =
                examples.stream().map(Example::markdown).map(shared::trace).toList();
        assertEquals(
                alone,
                examples.parallelStream()
                        .map(Example::markdown)
                        .map(shared::trace)
                        .toList());
    }
}
