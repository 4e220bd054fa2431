/** Holds other people's parsers against the model, and names the rule where they differ. */
@NullMarked
package dev.twinmark.differential;

import org.jspecify.annotations.NullMarked;
