/** What every command needs: streams, files, encodings, errors and exit statuses. */
@NullMarked
package dev.twinmark.cli.io;

import org.jspecify.annotations.NullMarked;
