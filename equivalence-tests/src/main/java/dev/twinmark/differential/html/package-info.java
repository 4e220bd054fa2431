/** Decides whether two pieces of HTML say the same, without repairing either. */
@NullMarked
package dev.twinmark.differential.html;

import org.jspecify.annotations.NullMarked;
