/** Writes a tree as Markdown that parses to the same tree. Not exported. */
@NullMarked
package dev.twinmark.internal.commonmark;

import org.jspecify.annotations.NullMarked;
