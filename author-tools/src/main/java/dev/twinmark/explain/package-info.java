/** Why a document parsed as it did. Start at {@link dev.twinmark.explain.Explainer}. */
@NullMarked
package dev.twinmark.explain;

import org.jspecify.annotations.NullMarked;
