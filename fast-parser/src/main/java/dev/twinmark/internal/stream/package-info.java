/** The HTML of a text that is still arriving. Start at {@link dev.twinmark.internal.stream.Preview}. */
@NullMarked
package dev.twinmark.internal.stream;

import org.jspecify.annotations.NullMarked;
