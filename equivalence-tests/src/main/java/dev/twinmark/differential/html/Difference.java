package dev.twinmark.differential.html;

import java.util.List;

/**
 * Two pieces of HTML that differ.
 *
 * @param index the first position at which the two lists of tokens differ
 * @param spellingOnly whether they mean the same, and differ only under {@link Comparison#EXACT}
 */
public record Difference(List<Token> expected, List<Token> actual, int index, boolean spellingOnly) {

    public Token firstExpected() {
        return expected.get(index);
    }

    public Token firstActual() {
        return actual.get(index);
    }
}
