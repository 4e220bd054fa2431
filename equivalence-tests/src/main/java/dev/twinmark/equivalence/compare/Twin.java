package dev.twinmark.equivalence.compare;

import dev.twinmark.Extension;
import dev.twinmark.Markdown;
import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.Syntax;
import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.write.HtmlOptions;

/** The two parsers behind one interface, so that a law or an example can be put to each. */
public enum Twin {
    MODEL,
    FAST;

    /** The tree that this parser gives. */
    public Shape tree(Sample sample) {
        return this == MODEL
                ? ModelShapes.of(model(sample.dialect()).parse(sample.markdown()))
                : FastShapes.of(fast(sample.dialect(), Output.SAFE).parse(sample.markdown()));
    }

    /** The HTML that this parser gives. */
    public String html(Sample sample, Output output) {
        return this == MODEL
                ? model(sample.dialect()).toHtml(sample.markdown(), htmlOptions(output))
                : fast(sample.dialect(), output).toHtml(sample.markdown());
    }

    /** The model, set to a dialect. */
    public static Model model(Dialect dialect) {
        Options options = Options.COMMONMARK;
        for (String word : dialect.words()) {
            options = options.with(word);
        }
        return Model.of(options);
    }

    /** The fast parser, set to a dialect and a way of writing. */
    public static Markdown fast(Dialect dialect, Output output) {
        return builder(dialect, output).build();
    }

    static Markdown.Builder builder(Dialect dialect, Output output) {
        Markdown.Builder builder = Markdown.builder()
                .rawHtml(output.rawHtml())
                .checkUrls(output.checkUrls())
                .softBreak(output.softBreak())
                .sourcePositions(output.sourcepos());
        dialect.readings().forEach(builder::reading);
        for (Syntax syntax : dialect.syntax()) {
            builder = syntax == Syntax.SMART ? builder.smart(true) : builder.extensions(Extension.named(syntax.id()));
        }
        return builder;
    }

    static HtmlOptions htmlOptions(Output output) {
        return new HtmlOptions(
                switch (output.rawHtml()) {
                    case ESCAPE -> HtmlOptions.RawHtml.ESCAPED;
                    case OMIT -> HtmlOptions.RawHtml.OMITTED;
                    case ALLOW -> HtmlOptions.RawHtml.ALLOWED;
                },
                output.checkUrls(),
                switch (output.softBreak()) {
                    case NEWLINE -> HtmlOptions.SoftBreaks.LINE_ENDING;
                    case SPACE -> HtmlOptions.SoftBreaks.SPACE;
                    case HARD_BREAK -> HtmlOptions.SoftBreaks.HARD;
                },
                output.sourcepos());
    }
}
