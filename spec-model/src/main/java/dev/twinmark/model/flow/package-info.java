/** The flow layer: from lines to containers and leaf blocks. Start at {@link dev.twinmark.model.flow.Blocks}. */
@NullMarked
package dev.twinmark.model.flow;

import org.jspecify.annotations.NullMarked;
