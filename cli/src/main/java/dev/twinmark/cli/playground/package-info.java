/** The playground: a server on loopback for one page, whose files are among the resources of this package. */
@NullMarked
package dev.twinmark.cli.playground;

import org.jspecify.annotations.NullMarked;
