package dev.twinmark.equivalence.laws;

/**
 * The bounds of a check. The same bounds give the same result on any machine.
 *
 * @param documents how many documents are generated, for a law that is tried on generated ones
 * @param longestDocument generated documents of more characters are passed over
 * @param longestEnumerated the length up to which all strings are tried, for a law that enumerates
 */
public record Effort(long seed, int documents, int longestDocument, int longestEnumerated) {
    /** Seconds for all the laws together. */
    public static final Effort QUICK = new Effort(1, 600, 120, 5);
}
