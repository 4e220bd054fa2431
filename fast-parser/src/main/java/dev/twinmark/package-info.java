/** Parses and renders CommonMark and GitHub Flavored Markdown. Start at {@link dev.twinmark.Markdown}. */
@NullMarked
package dev.twinmark;

import org.jspecify.annotations.NullMarked;
