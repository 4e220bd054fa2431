package dev.twinmark.internal.lexical;

import java.util.ArrayList;
import java.util.List;

/** Hands out empty lists for one document, and keeps their arrays for the next. */
public final class IntLists {
    private final List<IntList> lists = new ArrayList<>();
    private int taken;

    public IntList take() {
        if (taken == lists.size()) {
            lists.add(new IntList());
        }
        return lists.get(taken++);
    }

    public void release() {
        while (taken > 0) {
            lists.get(--taken).release();
        }
    }
}
