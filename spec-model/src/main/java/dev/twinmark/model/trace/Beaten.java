package dev.twinmark.model.trace;

import dev.twinmark.model.tree.Span;

/** At {@code span}, a choice in {@code rule} took {@code winner}, though {@code loser} matches there too. */
public record Beaten(Span span, String rule, String winner, String loser) {}
