/** The first pass: lines to block records. */
@NullMarked
package dev.twinmark.internal.block;

import org.jspecify.annotations.NullMarked;
