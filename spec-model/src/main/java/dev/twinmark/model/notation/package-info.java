/** Rules as text: printed, read back, and checked. Nothing here knows Markdown. */
@NullMarked
package dev.twinmark.model.notation;

import org.jspecify.annotations.NullMarked;
