/** Turns what the engine saw into the decisions of a trace. Nothing here changes a result. */
@NullMarked
package dev.twinmark.model.reasons;

import org.jspecify.annotations.NullMarked;
