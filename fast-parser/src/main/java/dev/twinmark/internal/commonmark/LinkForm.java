package dev.twinmark.internal.commonmark;

import dev.twinmark.Image;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Node;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.internal.Options;

/** What links and images have in common. */
record LinkForm(String start, LinkKind kind, String label, String destination, String title) {
    static LinkForm of(Node node) {
        if (node instanceof Link link) {
            return new LinkForm("[", link.kind(), link.label(), link.destination(), link.title());
        }
        Image image = (Image) node;
        return new LinkForm("![", image.kind(), image.label(), image.destination(), image.title());
    }

    /** The link's own kind, unless it would not be read back as that. */
    LinkKind in(Context context) {
        boolean readable = switch (kind) {
            case INLINE, AUTOLINK -> true;
            case BARE -> context.options().autolink();
            case WIKI -> context.options().wikiLinks();
            case FULL, COLLAPSED, SHORTCUT ->
                context.definitions().define(label, destination, title) || isResolved(context.options());
        };
        boolean breaksChange = context.softBreak() != SoftBreakMode.NEWLINE && label.indexOf('\n') >= 0;
        return !readable ? LinkKind.INLINE : breaksChange ? LinkKind.FULL : kind;
    }

    private boolean isResolved(Options options) {
        return options.resolver() != null
                && options.resolver()
                        .resolve(label)
                        .filter(found -> found.destination().equals(destination)
                                && found.title().equals(title))
                        .isPresent();
    }
}
