/** Grammars that differ from the model's in one place. They test the suite, and explain other parsers' faults. */
@NullMarked
package dev.twinmark.differential.mutant;

import org.jspecify.annotations.NullMarked;
