/** How time and allocation grow with the size of a hostile document. */
@NullMarked
package dev.twinmark.benchmarks.growth;

import org.jspecify.annotations.NullMarked;
