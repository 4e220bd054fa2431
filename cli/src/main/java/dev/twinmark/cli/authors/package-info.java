/** The subcommands for authors and for a specification's editors: explain, lint and impact. */
@NullMarked
package dev.twinmark.cli.authors;

import org.jspecify.annotations.NullMarked;
