package dev.twinmark.model.trace;

import dev.twinmark.model.tree.Span;

/** A place where a rule matched, or narrowly missed. */
public record Match(String rule, Span span) {}
