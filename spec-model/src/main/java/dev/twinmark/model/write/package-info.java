/** The tree as HTML and as XML. */
@NullMarked
package dev.twinmark.model.write;

import org.jspecify.annotations.NullMarked;
