package dev.twinmark.benchmarks.hostile;

import java.util.function.IntFunction;

/**
 * A family of hostile documents.
 *
 * @param settings what must be switched on for the documents to reach the code that they aim at
 * @param generator makes the document of about so many characters
 */
public record Shape(String name, Settings settings, IntFunction<String> generator) {
    public String document(int size) {
        return generator.apply(size);
    }

    static Shape of(String name, IntFunction<String> generator) {
        return new Shape(name, Settings.NONE, generator);
    }

    /** {@code unit}<sup>n</sup>. */
    static Shape run(String name, String unit) {
        return run(name, "", unit, "");
    }

    /** {@code prefix unit}<sup>n</sup> {@code suffix}. */
    static Shape run(String name, String prefix, String unit, String suffix) {
        return runs(name, prefix, unit, "", "", suffix);
    }

    /** {@code first}<sup>n</sup> {@code middle second}<sup>n</sup>. */
    static Shape runs(String name, String first, String middle, String second) {
        return runs(name, "", first, middle, second, "");
    }

    static Shape runs(String name, String prefix, String first, String middle, String second, String suffix) {
        return of(name, new Repetition(prefix, first, middle, second, suffix)::document);
    }

    /** Parts 0, 1, 2 and so on, which may all differ. */
    static Shape series(String name, IntFunction<String> part) {
        return of(name, size -> join(size, part));
    }

    static String join(int size, IntFunction<String> part) {
        StringBuilder document = new StringBuilder();
        for (int i = 0; document.length() < size; i++) {
            document.append(part.apply(i));
        }
        return document.toString();
    }

    Shape with(String... words) {
        return new Shape(name, settings.with(words), generator);
    }

    @Override
    public String toString() {
        return name;
    }
}
