package dev.twinmark.impact;

import dev.twinmark.explain.internal.Metadata;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.model.Model;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.write.HtmlOptions;
import java.util.List;

/**
 * Compares what the model makes of a document under two sets of options. Immutable, thread-safe and cheap to make. A
 * document that is past the model's limits gives a {@link ModelLimitException}.
 */
public final class Impact {
    private final Model before;
    private final Model after;

    private Impact(Options before, Options after) {
        this.before = Model.of(before);
        this.after = Model.of(after);
    }

    public static Impact between(Options before, Options after) {
        return new Impact(before, after);
    }

    /**
     * The passages that change, each cut down as far as it goes, in source order. None if the HTML stays the same. Front
     * matter is skipped, unless its extension is what the two sides differ in.
     */
    public List<Change> on(String markdown) {
        boolean alike =
                before.options().has(Extension.FRONT_MATTER) == after.options().has(Extension.FRONT_MATTER);
        return changesIn(alike ? Metadata.blanked(markdown) : markdown);
    }

    /** The same for an example, which is Markdown from its first line on. */
    public List<Change> onExample(SpecExample example) {
        return changesIn(example.markdown());
    }

    private List<Change> changesIn(String markdown) {
        Document old = before.parse(markdown);
        Document changed = after.parse(markdown);
        if (before.toHtml(old, HtmlOptions.UNSAFE).equals(after.toHtml(changed, HtmlOptions.UNSAFE))) {
            return List.of();
        }
        Source source = new Source(markdown);
        Passages passages = new Passages(source, new Rendering(before, old), new Rendering(after, changed));
        List<Change> changes = LineRange.ofDifferences(source, old, changed).stream()
                .flatMap(range -> passages.smallestIn(range).stream())
                .toList();
        return changes.isEmpty() ? List.of(passages.smallestOfAll()) : changes;
    }
}
