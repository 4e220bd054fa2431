package dev.twinmark.model.catalogue;

/** The layers, in the order in which a document passes through them, and the extensions to them. */
public enum Layer {
    FLOW,
    CONTENT,
    TEXT,
    STRING,
    EXTENSION
}
