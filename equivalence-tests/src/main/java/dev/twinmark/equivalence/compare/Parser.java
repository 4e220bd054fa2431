package dev.twinmark.equivalence.compare;

import dev.twinmark.Markdown;
import dev.twinmark.equivalence.Dialect;
import dev.twinmark.model.Model;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One parser with its settings: either twin in a dialect, or any model. */
public final class Parser {
    private final Dialect dialect;
    private final Function<String, Shape> tree;
    private final BiFunction<String, Output, String> html;

    /** Any other parser that can give this tree. */
    public Parser(Dialect dialect, Function<String, Shape> tree, BiFunction<String, Output, String> html) {
        this.dialect = dialect;
        this.tree = tree;
        this.html = html;
    }

    public static Parser of(Model model) {
        return new Parser(
                Dialect.of(model.options().settings()),
                markdown -> ModelShapes.of(model.parse(markdown)),
                (markdown, output) -> model.toHtml(markdown, Twin.htmlOptions(output)));
    }

    public static Parser of(Twin twin, Dialect dialect) {
        if (twin == Twin.MODEL) {
            return of(Twin.model(dialect));
        }
        Markdown fast = Twin.fast(dialect, Output.SAFE);
        return new Parser(
                dialect,
                markdown -> FastShapes.of(fast.parse(markdown)),
                (markdown, output) -> Twin.fast(dialect, output).toHtml(markdown));
    }

    public Dialect dialect() {
        return dialect;
    }

    public Shape tree(String markdown) {
        return tree.apply(markdown);
    }

    public String html(String markdown, Output output) {
        return html.apply(markdown, output);
    }
}
