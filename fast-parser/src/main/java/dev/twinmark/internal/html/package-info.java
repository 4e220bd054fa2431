/** The HTML renderer. {@code Markup} has the HTML of each construct. {@code BlockWriter} and {@code InlineWriter} call it
 * for records and marks, and {@code TreeHtml} for nodes: a whole tree, or the few that were built for a hook. */
@NullMarked
package dev.twinmark.internal.html;

import org.jspecify.annotations.NullMarked;
