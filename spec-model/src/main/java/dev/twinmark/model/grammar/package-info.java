/** Rules as values. Nothing here knows Markdown, or how a rule is run or printed. */
@NullMarked
package dev.twinmark.model.grammar;

import org.jspecify.annotations.NullMarked;
