/** What the rules are written with. Every loop, index and piece of changing state in the grammar is in here. */
@NullMarked
package dev.twinmark.model.kit;

import org.jspecify.annotations.NullMarked;
