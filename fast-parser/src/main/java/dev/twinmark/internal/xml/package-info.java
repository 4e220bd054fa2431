/** Writes a tree as the XML of CommonMark.dtd. */
@NullMarked
package dev.twinmark.internal.xml;

import org.jspecify.annotations.NullMarked;
