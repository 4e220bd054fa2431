package dev.twinmark.differential.html;

import java.util.List;

/**
 * A piece of HTML with its spelling taken out.
 *
 * @param value a tag's name in lower case, or the characters of text with references decoded
 * @param attributes an opening tag's attributes, sorted by name
 * @param offset where the token starts in the HTML
 */
public record Token(Type type, String value, List<Attribute> attributes, int offset) {

    /** The kinds of token. */
    public enum Type {
        OPEN,
        CLOSE,
        TEXT,
        /** An unescaped angle bracket outside a well-formed tag, as in a comment; never the same as an escaped one. */
        BRACKET,
        /** The end of the HTML, which is the last token of every list. */
        END
    }

    /** An attribute with its name in lower case and its value decoded. */
    public record Attribute(String name, String value) {}

    Token(Type type, String value, int offset) {
        this(type, value, List.of(), offset);
    }

    /** Whether the two say the same, wherever they stand. */
    public boolean sameAs(Token other) {
        return type == other.type && value.equals(other.value) && attributes.equals(other.attributes);
    }

    public boolean isTag() {
        return type == Type.OPEN || type == Type.CLOSE;
    }
}
