/** What explain, lint and impact share. Nothing here is API. */
@NullMarked
package dev.twinmark.explain.internal;

import org.jspecify.annotations.NullMarked;
