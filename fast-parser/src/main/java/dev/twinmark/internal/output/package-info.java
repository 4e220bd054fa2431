/** What keeps the output of every format within its limits. */
@NullMarked
package dev.twinmark.internal.output;

import org.jspecify.annotations.NullMarked;
