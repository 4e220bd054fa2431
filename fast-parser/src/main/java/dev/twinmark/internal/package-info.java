/** What the public classes, the parsing engine and the renderers share. Not exported. */
@NullMarked
package dev.twinmark.internal;

import org.jspecify.annotations.NullMarked;
