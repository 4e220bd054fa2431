/** The model's grammar in the forms that only the command needs: JSON and railroad diagrams. */
@NullMarked
package dev.twinmark.cli.grammar;

import org.jspecify.annotations.NullMarked;
