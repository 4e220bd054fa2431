/** Runs a parser under test, whatever it does: a command, a long-lived process, or code in this JVM. */
@NullMarked
package dev.twinmark.differential.subject;

import org.jspecify.annotations.NullMarked;
