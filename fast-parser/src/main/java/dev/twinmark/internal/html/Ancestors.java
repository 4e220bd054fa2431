package dev.twinmark.internal.html;

import dev.twinmark.Document;
import dev.twinmark.Node;
import dev.twinmark.internal.walk.Cursor;
import java.util.AbstractList;
import java.util.List;

/** The ancestors of the node that is being written, as hooks see them. They are complete only if a whole tree is written. */
final class Ancestors extends AbstractList<Node> {
    private List<Node> inWalk = List.of();
    /** What lies above the root of the walk: the document, if that root is one of its footnotes. */
    private List<Node> above = List.of();

    void follow(Cursor walk) {
        inWalk = walk.ancestors();
    }

    void continueIn(Document document) {
        above = List.of(document);
    }

    @Override
    public Node get(int index) {
        return index < inWalk.size() ? inWalk.get(index) : above.get(index - inWalk.size());
    }

    @Override
    public int size() {
        return inWalk.size() + above.size();
    }
}
