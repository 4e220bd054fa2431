/**
 * CommonMark 0.31.2 as rules that can be read and run. {@link dev.twinmark.model.Model} is the entry point.
 *
 * <p>This package, {@code options}, {@code tree}, {@code write}, {@code trace} and {@code catalogue} are for callers.
 * The others hold the rules: they are meant to be read, and are public only to each other.
 */
@NullMarked
package dev.twinmark.model;

import org.jspecify.annotations.NullMarked;
