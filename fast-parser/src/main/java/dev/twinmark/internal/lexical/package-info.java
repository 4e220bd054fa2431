/** Bytes, characters and the small pieces of syntax that blocks and inlines share. */
@NullMarked
package dev.twinmark.internal.lexical;

import org.jspecify.annotations.NullMarked;
