/** Rendering files and batches with either parser. */
@NullMarked
package dev.twinmark.cli.render;

import org.jspecify.annotations.NullMarked;
