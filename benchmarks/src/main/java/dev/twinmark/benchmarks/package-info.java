/** The command that measures the library, and what its subcommands share. */
@NullMarked
package dev.twinmark.benchmarks;

import org.jspecify.annotations.NullMarked;
