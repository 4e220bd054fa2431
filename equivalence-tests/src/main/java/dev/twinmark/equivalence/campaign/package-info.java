/** The long run of generated and enumerated documents. */
@NullMarked
package dev.twinmark.equivalence.campaign;

import org.jspecify.annotations.NullMarked;
