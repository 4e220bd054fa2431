/** What the rules did on one document, and why. */
@NullMarked
package dev.twinmark.model.trace;

import org.jspecify.annotations.NullMarked;
