package dev.twinmark.model;

import static dev.twinmark.model.kit.Combinators.readAll;

import dev.twinmark.model.flow.Blocks;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.flow.Input;
import dev.twinmark.model.kit.Log;
import dev.twinmark.model.kit.Run;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.ruling.Reliances;
import dev.twinmark.model.text.TextLayer;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Match;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.write.HtmlOptions;
import dev.twinmark.model.write.HtmlWriter;
import dev.twinmark.model.write.MappedHtml;
import dev.twinmark.model.write.XmlWriter;
import java.util.List;

/**
 * The executable specification. Immutable, thread-safe and cheap to make. A method that takes Markdown throws {@link
 * ModelLimitException} for a document that is past the model's limits.
 */
public final class Model {
    private final Options options;

    private Model(Options options) {
        this.options = options;
    }

    public static Model commonMark() {
        return of(Options.COMMONMARK);
    }

    public static Model of(Options options) {
        return new Model(options);
    }

    public Options options() {
        return options;
    }

    public Document parse(String markdown) {
        return Run.over(markdown, null, () -> document(markdown));
    }

    /** Blocks come first. Text can be read only when their outline has given all the definitions. */
    private Document document(String markdown) {
        Draft blocks = readAll(Blocks.document(markdown, options), Input.cells(markdown));
        Block outline = blocks.finish(text -> List.of());
        return (Document) blocks.finish(TextLayer.of(outline, options));
    }

    /** Parses, and records what the rules did and why. This is several times slower than {@link #parse}. */
    public Trace trace(String markdown) {
        Log log = new Log();
        Document document = Run.over(markdown, log, () -> {
            Document parsed = document(markdown);
            if (options.has(Extension.TAGFILTER)) {
                HtmlWriter.write(parsed, HtmlOptions.UNSAFE, true); // The one rule that acts in writing.
            }
            return parsed;
        });
        List<Match> fired = log.fired();
        List<Match> nearMisses = log.nearMisses();
        List<Decision> decisions = log.decisions();
        return new Trace(document, fired, nearMisses, decisions, Reliances.in(document, fired, nearMisses, decisions));
    }

    public String toHtml(String markdown, HtmlOptions html) {
        return toHtml(parse(markdown), html);
    }

    public String toHtml(Document document, HtmlOptions html) {
        return toMappedHtml(document, html).html();
    }

    /** The HTML, and which node wrote which part of it. */
    public MappedHtml toMappedHtml(Document document, HtmlOptions html) {
        return Run.over(
                document.source(), null, () -> HtmlWriter.write(document, html, options.has(Extension.TAGFILTER)));
    }

    public String toXml(Document document, boolean sourcepos) {
        return XmlWriter.write(document, sourcepos);
    }
}
