/** Reduces a document while it still shows a fault. */
@NullMarked
package dev.twinmark.equivalence.shrink;

import org.jspecify.annotations.NullMarked;
