package dev.twinmark.equivalence.laws;

import dev.twinmark.equivalence.Visible;

/**
 * A document on which a law breaks.
 *
 * @param derivedFrom the document that the law rewrote to get it; the same one, if the law rewrites nothing
 * @param expected what the law asks for, on one line, with white space made visible
 * @param actual what the parser gave, in the same form
 */
public record CounterExample(String markdown, String derivedFrom, String expected, String actual) {
    @Override
    public String toString() {
        return "document: " + Visible.line(markdown)
                + (derivedFrom.equals(markdown) ? "" : "\nfrom:     " + Visible.line(derivedFrom))
                + "\nexpected: " + expected
                + "\nactual:   " + actual;
    }
}
