/** What a change of reading does to documents. Start at {@link dev.twinmark.impact.Impact}. */
@NullMarked
package dev.twinmark.impact;

import org.jspecify.annotations.NullMarked;
