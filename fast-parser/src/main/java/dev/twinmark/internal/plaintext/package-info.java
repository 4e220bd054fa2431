/** Writes a tree as plain text. */
@NullMarked
package dev.twinmark.internal.plaintext;

import org.jspecify.annotations.NullMarked;
