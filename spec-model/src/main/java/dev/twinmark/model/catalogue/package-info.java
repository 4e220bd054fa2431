/** The rules and the rulings as data. */
@NullMarked
package dev.twinmark.model.catalogue;

import org.jspecify.annotations.NullMarked;
