package dev.twinmark.lint;

import java.util.List;

/**
 * A document after {@link Linter#fix}.
 *
 * @param text the document with the fixes made, and otherwise as it was
 * @param fixed what was fixed, each with its location in the text as it was just before that fix
 * @param remaining the findings in {@code text}, none of which has a fix
 */
public record Fixed(String text, List<Finding> fixed, List<Finding> remaining) {
    public Fixed {
        fixed = List.copyOf(fixed);
        remaining = List.copyOf(remaining);
    }
}
