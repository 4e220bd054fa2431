/** Safe HTML that keeps the harmless part of a document's raw HTML. Start at {@link dev.twinmark.sanitizer.Sanitizer}. */
@NullMarked
package dev.twinmark.sanitizer;

import org.jspecify.annotations.NullMarked;
