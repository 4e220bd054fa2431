/** The twinmark command. Its flags and output are a public interface; its classes, here and below, are not. */
@NullMarked
package dev.twinmark.cli;

import org.jspecify.annotations.NullMarked;
