package dev.twinmark;

import java.util.List;

/** Makes the node for an application's own pair of delimiters: see {@link Markdown.Builder#delimiterSyntax}. */
@FunctionalInterface
public interface DelimiterSyntax {
    /**
     * Makes the node of one pair. This may be called more than once for it.
     *
     * @param length how many characters each of the two runs has
     * @param children what lies between them, already parsed
     * @return any inline but a {@link Text}; it is given the span of the pair
     */
    Inline node(int length, List<Inline> children);
}
