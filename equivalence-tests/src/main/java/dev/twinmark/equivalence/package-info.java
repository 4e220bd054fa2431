/** What a test case is: a document, and the dialect in which it is read. */
@NullMarked
package dev.twinmark.equivalence;

import org.jspecify.annotations.NullMarked;
