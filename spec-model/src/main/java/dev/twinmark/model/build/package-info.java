/** The three passes, and the step from the nodes that they make to the public tree. */
@NullMarked
package dev.twinmark.model.build;

import org.jspecify.annotations.NullMarked;
