/** Holds the fast parser against the model on one document. Start at {@link dev.twinmark.equivalence.compare.Equivalence}. */
@NullMarked
package dev.twinmark.equivalence.compare;

import org.jspecify.annotations.NullMarked;
