/** Writes a tree as JSON in mdast form. */
@NullMarked
package dev.twinmark.internal.mdast;

import org.jspecify.annotations.NullMarked;
