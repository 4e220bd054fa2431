/** From options to the grammar that they stand for. */
@NullMarked
package dev.twinmark.model.dialect;

import org.jspecify.annotations.NullMarked;
