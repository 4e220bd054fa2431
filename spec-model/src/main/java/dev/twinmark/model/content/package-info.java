/**
 * The content layer: a run of paragraph lines becomes definitions, and then a paragraph or a setext heading. Start at
 * {@link dev.twinmark.model.content.ContentLines}.
 */
@NullMarked
package dev.twinmark.model.content;

import org.jspecify.annotations.NullMarked;
