/** Very large documents in a small heap. */
@NullMarked
package dev.twinmark.benchmarks.memory;

import org.jspecify.annotations.NullMarked;
