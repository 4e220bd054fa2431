package dev.twinmark;

import java.util.Optional;

/** Supplies the targets of references that the document does not define, such as the pages of a wiki. */
@FunctionalInterface
public interface ReferenceResolver {
    /**
     * Looks a label up. It may be asked more than once for the same label.
     *
     * @param label the label as written, without its brackets
     * @return the target, or empty to leave the brackets as text
     */
    Optional<LinkTarget> resolve(String label);
}
