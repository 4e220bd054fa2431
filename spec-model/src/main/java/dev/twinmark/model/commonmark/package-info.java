/** CommonMark 0.31.2 as a grammar, a file for each section. It knows no reading and no extension. */
@NullMarked
package dev.twinmark.model.commonmark;

import org.jspecify.annotations.NullMarked;
