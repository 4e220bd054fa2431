package dev.twinmark.internal.html;

import dev.twinmark.FootnoteDefinition;
import dev.twinmark.Heading;
import dev.twinmark.Inline;
import dev.twinmark.Node;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.FlatText;
import java.util.ArrayList;
import java.util.List;

/** What heading ids are made from, in a tree. */
public final class Headings {
    private static final NodeFactory NODES = NodeFactory.get();

    private Headings() {}

    /** The headings below a node that are rendered in their place. */
    public static List<Heading> outsideFootnotes(Node root) {
        List<Heading> headings = new ArrayList<>();
        for (Cursor at = new Cursor(root); at.next(); ) {
            if (at.entering() && at.depth() > 0) {
                if (at.node() instanceof Heading heading) {
                    headings.add(heading);
                } else if (at.node() instanceof FootnoteDefinition || at.node() instanceof Inline) {
                    at.skipChildren();
                }
            }
        }
        return headings;
    }

    public static String title(Node heading) {
        return FlatText.title(heading, '\n');
    }

    static String title(Node[] inlines) {
        return title(NODES.paragraph(0, 0, inlines));
    }
}
