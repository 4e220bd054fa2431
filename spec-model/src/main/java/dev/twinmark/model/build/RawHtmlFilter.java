package dev.twinmark.model.build;

import dev.twinmark.model.engine.Excerpt;
import dev.twinmark.model.engine.Item;
import dev.twinmark.model.engine.Run;
import dev.twinmark.model.extensions.TagFilter;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Node;
import java.util.List;

/** The function {@code filter-tags}: what is written for raw HTML where that is allowed. */
public interface RawHtmlFilter {
    RawHtmlFilter NONE = (html, literal) -> literal;

    String written(Node html, String literal);

    /** Filters all the raw HTML of a document, for the sake of a trace. */
    default void visit(Block.Document document) {
        document.all(Block.HtmlBlock.class).forEach(html -> written(html, html.literal()));
        document.all(Inline.HtmlInline.class).forEach(html -> written(html, html.literal()));
    }

    /** The filter of the run's grammar, for the nodes of the document with this source. */
    static RawHtmlFilter of(Run run, String source) {
        if (run.grammar().rule(TagFilter.BLOCK.id()).isEmpty()
                || run.grammar().rule(TagFilter.INLINE.id()).isEmpty()) {
            return NONE;
        }
        return (html, literal) -> {
            Excerpt text = Excerpt.of(source)
                    .excerptOf(List.of(
                            new Item.Kept(html.span().start(), html.span().end(), html.rule(), literal)));
            return text.textOf(run.pass((html instanceof Block ? TagFilter.BLOCK : TagFilter.INLINE).id(), text));
        };
    }
}
