/** The comparison as a table, a chart and a block of the manual. */
@NullMarked
package dev.twinmark.benchmarks.report;

import org.jspecify.annotations.NullMarked;
