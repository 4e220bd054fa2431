/** Turns what the caller gave into the one array of UTF-8 that the engine reads, and maps offsets back. */
@NullMarked
package dev.twinmark.internal.input;

import org.jspecify.annotations.NullMarked;
