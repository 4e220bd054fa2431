/** Searches for documents on which a subject differs from the model, shrinks them, and groups them by cause. */
@NullMarked
package dev.twinmark.differential.fuzz;

import org.jspecify.annotations.NullMarked;
