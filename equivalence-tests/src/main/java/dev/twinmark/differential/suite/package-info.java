/** Twinmark's own examples as a conformance suite for other parsers. */
@NullMarked
package dev.twinmark.differential.suite;

import org.jspecify.annotations.NullMarked;
