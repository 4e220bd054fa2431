/** Groups of flags that several commands share, as picocli mixins. */
@NullMarked
package dev.twinmark.cli.options;

import org.jspecify.annotations.NullMarked;
