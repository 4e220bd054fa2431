package dev.twinmark.model.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named match: a text that has a place, and the bundle of items that was made there. */
final class Capture {
    final Excerpt input;
    final int from;
    final int to;
    private final Object[] bundle;
    private @Nullable String text;

    /** Without a text of its own, it has the characters at its place. */
    Capture(Excerpt input, int from, int to, Object[] bundle, @Nullable String text) {
        this.input = input;
        this.from = from;
        this.to = to;
        this.bundle = bundle;
        this.text = text;
    }

    String text(Run run) {
        if (text == null) {
            run.spend((to - from) / Character.BYTES);
            text = input.text().substring(from, to);
        }
        return text;
    }

    List<Item> items(Run run) {
        return run.items.of(bundle);
    }
}
