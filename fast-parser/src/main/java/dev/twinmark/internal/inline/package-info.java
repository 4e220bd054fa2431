/** The second pass: the text of one block to inline marks. */
@NullMarked
package dev.twinmark.internal.inline;

import org.jspecify.annotations.NullMarked;
