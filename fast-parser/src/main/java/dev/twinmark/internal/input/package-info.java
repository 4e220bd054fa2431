/** Turns what the caller gave into the one array of bytes that the engine reads, maps offsets back, and keeps the limits. */
@NullMarked
package dev.twinmark.internal.input;

import org.jspecify.annotations.NullMarked;
