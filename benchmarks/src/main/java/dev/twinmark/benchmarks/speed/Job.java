package dev.twinmark.benchmarks.speed;

import dev.twinmark.benchmarks.Corpus;

/** One parser doing one kind of work on one corpus. */
record Job(Subject subject, Work work, Corpus corpus) {
    @Override
    public String toString() {
        return subject.title() + ", " + work + ", " + corpus.name();
    }
}
