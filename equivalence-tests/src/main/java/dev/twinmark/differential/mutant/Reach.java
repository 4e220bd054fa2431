package dev.twinmark.differential.mutant;

import dev.twinmark.model.grammar.Expr;
import java.util.BitSet;
import java.util.List;

/** Which expressions of a grammar matched in the parse of one document, and which failed. */
public final class Reach {
    private final int[] characters;
    private final BitSet matched;
    private final BitSet failed;

    Reach(String markdown, BitSet matched, BitSet failed) {
        // The first pass adds a line ending, filler and U+FFFD.
        String added = "\n\uFFFD" + (markdown.contains("\t") ? "\0" : "");
        this.characters = (markdown + added).codePoints().distinct().toArray();
        this.matched = matched;
        this.failed = failed;
    }

    boolean has(int site, Edit.Need need) {
        return switch (need) {
            case TRIED -> matched.get(site) || failed.get(site);
            case MATCHED -> matched.get(site);
            case FAILED -> failed.get(site);
        };
    }

    boolean holdsAny(List<Expr.Range> ranges) {
        Expr.Chars wanted = new Expr.Chars(ranges, false);
        for (int character : characters) {
            if (wanted.has(character)) {
                return true;
            }
        }
        return false;
    }
}
