/** Documents made to be slow, and the options and calls that they are tried with. */
@NullMarked
package dev.twinmark.benchmarks.hostile;

import org.jspecify.annotations.NullMarked;
