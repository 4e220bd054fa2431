package dev.twinmark.impact;

import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Trees;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.Model;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.write.HtmlOptions;
import java.util.Arrays;
import java.util.List;

/** A text as one model reads it. */
record Rendering(Model model, Document document) {
    Rendering of(String markdown) {
        return new Rendering(model, model.parse(markdown));
    }

    String html() {
        return model.toHtml(document, HtmlOptions.UNSAFE);
    }

    /** For each line, the kind of leaf block that it is in, or the empty string. */
    List<String> roles(Source source) {
        String[] roles = new String[source.lineCount() + 1];
        Arrays.fill(roles, "");
        Trees.leaves(document).forEach(leaf -> {
            LineRange lines = LineRange.of(source, leaf.span());
            Arrays.fill(roles, lines.first() - 1, lines.last(), Words.type(leaf));
        });
        return List.of(roles);
    }
}
