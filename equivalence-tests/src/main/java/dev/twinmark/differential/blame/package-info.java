/** Names the rule behind a difference, and says whether the specification settles it. */
@NullMarked
package dev.twinmark.differential.blame;

import org.jspecify.annotations.NullMarked;
