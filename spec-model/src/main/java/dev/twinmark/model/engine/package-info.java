/** Compiles a grammar to jparsec and runs it. Spans, limits and the trace are written here, once, for all rules. */
@NullMarked
package dev.twinmark.model.engine;

import org.jspecify.annotations.NullMarked;
