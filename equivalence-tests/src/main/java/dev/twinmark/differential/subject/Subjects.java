package dev.twinmark.differential.subject;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Several subjects that are used and closed together. */
public record Subjects(List<Subject> list) implements AutoCloseable {

    public Subjects {
        list = List.copyOf(list);
    }

    /**
     * Gives the document to all subjects at once, and returns their outcomes in the order of the list.
     *
     * @throws SubjectUnavailableException as soon as one of them cannot be run, without waiting for the others
     */
    public List<Outcome> render(String markdown, Duration timeout) {
        List<CompletableFuture<Outcome>> calls = list.stream()
                .map(subject -> CompletableFuture.supplyAsync(() -> subject.render(markdown, timeout), Background::run))
                .toList();
        CompletableFuture<Void> all = CompletableFuture.allOf(calls.toArray(CompletableFuture[]::new));
        for (CompletableFuture<Outcome> call : calls) {
            var unused = call.whenComplete((outcome, thrown) -> {
                if (thrown != null) {
                    all.completeExceptionally(thrown);
                }
            });
        }
        try {
            all.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return calls.stream().map(CompletableFuture::join).toList();
    }

    @Override
    public void close() {
        list.forEach(Subject::close);
    }
}
