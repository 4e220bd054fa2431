package dev.twinmark.internal.html;

import dev.twinmark.Image;
import dev.twinmark.Inline;
import dev.twinmark.Link;
import dev.twinmark.Node;
import dev.twinmark.UrlRewriter;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.UrlPolicy;
import dev.twinmark.internal.lexical.Urls;
import dev.twinmark.internal.output.SizeLimit;
import java.util.List;
import java.util.Objects;

/** Every URL that is not plain passes through here, so this is where rewriters meet safe mode. */
final class Destinations {
    private final UrlPolicy policy;
    private final List<UrlRewriter.WithAncestors> rewriters;
    private final HeadingIds headingIds;
    private final Ancestors ancestors;
    private final SizeLimit limit;

    Destinations(
            Options options, RenderOptions rendering, HeadingIds headingIds, Ancestors ancestors, SizeLimit limit) {
        this.policy = options.urls();
        this.rewriters = rendering.urlRewriters();
        this.headingIds = headingIds;
        this.ancestors = ancestors;
        this.limit = limit;
    }

    /** A node's URL as it is written: rewritten, checked and percent-encoded. */
    String of(Node node, String destination) {
        return finish(node, rewrite(node, destination));
    }

    String rewrite(Node node, String destination) {
        String url = destination;
        if (node instanceof Link || node instanceof Image) {
            for (int i = 0; i < rewriters.size(); i++) {
                url = Objects.requireNonNull(
                        rewriters.get(i).rewrite(url, (Inline) node, ancestors), "A UrlRewriter returned null");
            }
            limit.allow(url.length() - destination.length());
        }
        return url;
    }

    /** A URL as it is written once the rewriters have had it. */
    String finish(Node node, String rewritten) {
        String url = Strings.wellFormed(rewritten);
        return node instanceof Link ? ofLink(url) : checked(url, node instanceof Image);
    }

    /** The URL of a link that no rewriter is to see. */
    String ofLink(String url) {
        return checked(headingIds.follow(url), false);
    }

    /** Whether the destination of such a link, a plain range, is written as it is. */
    boolean keeps(byte[] text, int from, int to) {
        return policy.allowsPlainLink(text, from, to) && !(text[from] == '#' && headingIds.movesLinks());
    }

    private String checked(String url, boolean image) {
        return policy.allows(url, image) ? Urls.encode(url) : "";
    }
}
