/** The public tree, built from block records and inline marks. */
@NullMarked
package dev.twinmark.internal.tree;

import org.jspecify.annotations.NullMarked;
