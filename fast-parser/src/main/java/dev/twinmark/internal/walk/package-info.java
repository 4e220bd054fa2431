/** What the writers of a tree share: a walk without recursion, lines in containers, spans and flat text. */
@NullMarked
package dev.twinmark.internal.walk;

import org.jspecify.annotations.NullMarked;
