package dev.twinmark.differential;

import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.write.HtmlOptions;

/** What says whether a subject is right: the model, with raw HTML and all URLs allowed, and a way to compare. */
public record Oracle(Model model, Comparison comparison) {

    public static Oracle commonMark() {
        return of(Options.COMMONMARK, Comparison.NORMALIZED);
    }

    public static Oracle of(Options options, Comparison comparison) {
        return new Oracle(Model.of(options), comparison);
    }

    public String expected(String markdown) {
        return expected(model.parse(markdown));
    }

    public String expected(Document document) {
        return model.toHtml(document, HtmlOptions.UNSAFE);
    }

    public boolean accepts(String expected, Outcome actual) {
        return actual instanceof Outcome.Html && comparison.same(expected, actual.text());
    }
}
