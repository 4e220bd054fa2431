/** The extensions of docs/extensions.md, each an overlay on CommonMark. */
@NullMarked
package dev.twinmark.model.extensions;

import org.jspecify.annotations.NullMarked;
