/** HTML straight from block records and inline marks, with no tree between. */
@NullMarked
package dev.twinmark.internal.html;

import org.jspecify.annotations.NullMarked;
