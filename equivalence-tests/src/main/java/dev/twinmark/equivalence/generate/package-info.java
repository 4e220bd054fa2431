/** Generators of Markdown documents, for jqwik or from a seed. They call no parser. */
@NullMarked
package dev.twinmark.equivalence.generate;

import org.jspecify.annotations.NullMarked;
