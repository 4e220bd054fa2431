/** The model's tree: immutable records, each with its source span and the id of the rule that made it. */
@NullMarked
package dev.twinmark.model.tree;

import org.jspecify.annotations.NullMarked;
