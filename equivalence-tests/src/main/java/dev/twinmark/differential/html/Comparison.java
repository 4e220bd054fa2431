package dev.twinmark.differential.html;

import java.util.List;
import java.util.Optional;

/** When two pieces of HTML count as the same. */
public enum Comparison {
    /**
     * Ignores what cannot matter: the spelling of tags, references, percent-escapes and line endings, the order of
     * attributes, and whitespace between blocks.
     */
    NORMALIZED,

    /** Compares bytes. */
    EXACT;

    public boolean same(String expected, String actual) {
        return difference(expected, actual).isEmpty();
    }

    /** Where the two first differ, or nothing if they are the same. */
    public Optional<Difference> difference(String expected, String actual) {
        if (expected.equals(actual)) {
            return Optional.empty();
        }
        Optional<Difference> inMeaning = between(Normalizer.tokens(expected), Normalizer.tokens(actual), false);
        return this == NORMALIZED
                ? inMeaning
                : inMeaning.or(() -> between(asWritten(expected), asWritten(actual), true));
    }

    private static Optional<Difference> between(List<Token> expected, List<Token> actual, boolean spellingOnly) {
        for (int i = 0; i < expected.size(); i++) {
            if (!expected.get(i).sameAs(actual.get(i))) {
                return Optional.of(new Difference(expected, actual, i, spellingOnly));
            }
        }
        return Optional.empty();
    }

    /** The tokens with nothing taken out: a tag has its source as its one attribute. */
    private static List<Token> asWritten(String html) {
        List<Token> tokens = Tokenizer.tokens(html);
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.isTag()) {
                String source = html.substring(token.offset(), tokens.get(i + 1).offset());
                List<Token.Attribute> spelling = List.of(new Token.Attribute("spelling", source));
                tokens.set(i, new Token(token.type(), token.value(), spelling, token.offset()));
            }
        }
        return tokens;
    }
}
