/** The library beside other parsers. */
@NullMarked
package dev.twinmark.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
