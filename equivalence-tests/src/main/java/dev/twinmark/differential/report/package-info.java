/** Writes findings for programs and for people, and reads them back. */
@NullMarked
package dev.twinmark.differential.report;

import org.jspecify.annotations.NullMarked;
