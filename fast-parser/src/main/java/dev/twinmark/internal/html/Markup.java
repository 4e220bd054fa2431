package dev.twinmark.internal.html;

import dev.twinmark.AttributeProvider;
import dev.twinmark.Position;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.output.SizeLimit;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** All that writes the HTML of one document, whether it comes from records, from nodes or from both in turn. */
final class Markup {
    final HtmlBuffer out;
    final Options options;
    final RenderOptions rendering;
    final SizeLimit limit;
    final TagWriter tags;
    final BlockMarkup blocks;
    final InlineMarkup inlines;
    final RawHtmlWriter rawHtml;
    final HeadingIds headingIds;
    final Destinations destinations;
    final Ancestors ancestors = new Ancestors();

    /** Takes the way to find lines and columns, which is null unless source positions are on. */
    Markup(
            HtmlBuffer out,
            Options options,
            RenderOptions rendering,
            SizeLimit limit,
            @Nullable IntFunction<Position> positions) {
        this.out = out;
        this.options = options;
        this.rendering = rendering;
        this.limit = limit;
        List<AttributeProvider.WithAncestors> providers = rendering.attributeProviders();
        tags = new TagWriter(
                out,
                positions,
                providers.isEmpty() ? null : new ProvidedAttributes(options, providers, ancestors, limit));
        blocks = new BlockMarkup(out, tags, rendering);
        inlines = new InlineMarkup(out, tags, options);
        rawHtml = new RawHtmlWriter(out, options);
        headingIds = new HeadingIds(rendering.headingIdPrefix());
        destinations = new Destinations(options, rendering, headingIds, ancestors, limit);
    }
}
