/** Which language is parsed: the readings of the disputed rules, and the extensions. */
@NullMarked
package dev.twinmark.model.options;

import org.jspecify.annotations.NullMarked;
