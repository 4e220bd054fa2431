/** Writes an edited tree as its source with the least changed. Start at {@link dev.twinmark.internal.patch.SourceWriter}. */
@NullMarked
package dev.twinmark.internal.patch;

import org.jspecify.annotations.NullMarked;
