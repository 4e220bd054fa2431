package dev.twinmark.differential.fuzz;

import java.util.List;

/**
 * What a subject got right in one run. No search finds every fault, so a fault that a later run finds is not thereby new.
 * It is new if it spoils one of these documents.
 *
 * @param cases how many of the run's documents are covered, from the first
 * @param checksum of those documents and the oracle's settings, since another release may make others from the seed
 * @param passed a bit for each document, the lowest of a byte first, in Base64
 * @param fixed the examples of that run's findings that have since been taken off its list, and so must pass too
 */
public record Baseline(long seed, int cases, String checksum, String passed, List<String> fixed) {
    /** It bounds the time that a later run spends on them. */
    public static final int MOST_CASES = 20_000;
}
