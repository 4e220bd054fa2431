/** The other readings of the disputed rules, each an overlay on CommonMark. */
@NullMarked
package dev.twinmark.model.readings;

import org.jspecify.annotations.NullMarked;
