/** The traps in a document, and their fixes. Start at {@link dev.twinmark.lint.Linter}. */
@NullMarked
package dev.twinmark.lint;

import org.jspecify.annotations.NullMarked;
