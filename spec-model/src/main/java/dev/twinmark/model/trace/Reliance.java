package dev.twinmark.model.trace;

import dev.twinmark.model.tree.Span;

/** A place where the result depends on a ruling. */
public record Reliance(String ruling, Span span) {}
