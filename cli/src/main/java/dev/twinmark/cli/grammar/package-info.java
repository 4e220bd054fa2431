/** The grammar in the forms that only the command needs: JSON, railroad diagrams, and the links between rules. */
@NullMarked
package dev.twinmark.cli.grammar;

import org.jspecify.annotations.NullMarked;
