/** GitHub's extensions and the others of docs/extensions.md. Each is called from the place in the grammar where it acts. */
@NullMarked
package dev.twinmark.model.extension;

import org.jspecify.annotations.NullMarked;
