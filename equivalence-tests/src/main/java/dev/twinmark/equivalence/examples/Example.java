package dev.twinmark.equivalence.examples;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;

/**
 * A document with the HTML that it must give when raw HTML and all URLs are allowed.
 *
 * @param topic the name of its file
 * @param name the heading above it
 * @param note the prose between that heading and the example
 */
public record Example(String topic, String name, String note, String markdown, Dialect dialect, String html) {
    /** The input alone. */
    public Sample sample() {
        return new Sample(markdown, dialect);
    }
}
