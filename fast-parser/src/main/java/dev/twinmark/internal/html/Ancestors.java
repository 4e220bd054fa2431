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

    private int leftOut;

    void follow(Cursor walk) {
        inWalk = walk.ancestors();
    }

    void continueIn(Document document) {
        above = List.of(document);
    }

    /** Hides so many of the nearest, while a tag of an ancestor is written. */
    void leaveOut(int count) {
        leftOut = count;
    }

    @Override
    public Node get(int index) {
        int distance = index + leftOut;
        return distance < inWalk.size() ? inWalk.get(distance) : above.get(distance - inWalk.size());
    }

    @Override
    public int size() {
        return inWalk.size() + above.size() - leftOut;
    }
}
