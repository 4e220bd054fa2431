package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** A node of the block structure, such as a paragraph, a list or a cell of a table. */
public abstract class Block extends Node {
    Block(NodeType nodeType, int start, int end, Node[] children) {
        super(nodeType, start, end, children);
    }
}
