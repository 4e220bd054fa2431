/** What must hold of one parser by itself, most of it taken from the specification's prose. Start at {@code Laws}. */
@NullMarked
package dev.twinmark.equivalence.laws;

import org.jspecify.annotations.NullMarked;
