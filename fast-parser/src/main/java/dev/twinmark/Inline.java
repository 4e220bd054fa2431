package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** A node within a paragraph, heading or cell, such as text or a link. */
public abstract class Inline extends Node {
    Inline(NodeType nodeType, int start, int end, Node[] children) {
        super(nodeType, start, end, children);
    }
}
