/** The cost of rendering a text as it arrives. */
@NullMarked
package dev.twinmark.benchmarks.stream;

import org.jspecify.annotations.NullMarked;
