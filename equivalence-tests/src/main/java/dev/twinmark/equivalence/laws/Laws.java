package dev.twinmark.equivalence.laws;

import java.util.List;
import java.util.stream.Stream;

/**
 * Every law.
 *
 * <pre>{@code
 * for (Law law : Laws.all()) {
 *     law.check(model).ifPresent(broken -> System.out.println(law.sentence() + "\n" + broken));
 * }
 * }</pre>
 */
public final class Laws {
    private static final List<Law> ALL = Stream.of(
                    DocumentLaws.ALL, HeadingLaws.ALL, QuoteLaws.ALL, ItemLaws.ALL, EmphasisLaws.ALL)
            .flatMap(List::stream)
            .toList();

    private Laws() {}

    /** In the order of the specification. */
    public static List<Law> all() {
        return ALL;
    }
}
