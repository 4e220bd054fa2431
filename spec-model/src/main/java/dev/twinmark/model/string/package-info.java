/** The string layer: destinations, titles, labels and info strings, and the escapes and references in them. */
@NullMarked
package dev.twinmark.model.string;

import org.jspecify.annotations.NullMarked;
