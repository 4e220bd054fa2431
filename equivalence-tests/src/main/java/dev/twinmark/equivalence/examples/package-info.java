/** The project's own examples, kept in the specification's example format. */
@NullMarked
package dev.twinmark.equivalence.examples;

import org.jspecify.annotations.NullMarked;
