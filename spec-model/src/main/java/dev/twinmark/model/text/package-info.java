/**
 * The text layer: from the characters of a paragraph, a heading or a cell to inlines. Start at {@link
 * dev.twinmark.model.text.TextLayer}.
 */
@NullMarked
package dev.twinmark.model.text;

import org.jspecify.annotations.NullMarked;
