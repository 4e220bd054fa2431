/** Renderers of the tree. None of them recurses. Not exported. */
@NullMarked
package dev.twinmark.internal.render;

import org.jspecify.annotations.NullMarked;
