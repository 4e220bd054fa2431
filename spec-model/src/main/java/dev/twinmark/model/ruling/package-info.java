/**
 * Finds the places where a parse depends on a ruling, in what the rules reported and built. The rulings themselves are
 * in the catalogue.
 */
@NullMarked
package dev.twinmark.model.ruling;

import org.jspecify.annotations.NullMarked;
