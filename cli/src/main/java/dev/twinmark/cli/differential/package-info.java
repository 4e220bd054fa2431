/** The commands that hold other parsers against the model: compare, fuzz and suite. */
@NullMarked
package dev.twinmark.cli.differential;

import org.jspecify.annotations.NullMarked;
