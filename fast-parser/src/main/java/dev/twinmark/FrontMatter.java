package dev.twinmark;

import dev.twinmark.internal.NodeType;
import java.util.Objects;

/** The metadata at the top of a document, with {@link Extension#FRONT_MATTER}. It is not rendered as HTML. */
public final class FrontMatter extends Block {
    /** The language of the metadata, which its markers tell. */
    public enum Format {
        /** Between {@code ---} lines. */
        YAML,
        /** Between {@code +++} lines. */
        TOML
    }

    private final Format format;
    private final String literal;

    FrontMatter(int start, int end, Format format, String literal) {
        super(NodeType.FRONT_MATTER, start, end, NO_CHILDREN);
        this.format = format;
        this.literal = literal;
    }

    /**
     * Makes a node of YAML that has no span.
     *
     * @param literal the lines between the markers, each ending in LF
     * @return the node
     */
    public static FrontMatter of(String literal) {
        return of(Format.YAML, literal);
    }

    /**
     * Makes a node that has no span.
     *
     * @param format the language of the literal
     * @param literal the lines between the markers, each ending in LF
     * @return the node
     */
    public static FrontMatter of(Format format, String literal) {
        return new FrontMatter(NO_OFFSET, NO_OFFSET, Objects.requireNonNull(format), Checks.lines(literal));
    }

    /** {@return the language of the literal} */
    public Format format() {
        return format;
    }

    /** {@return the lines between the markers, each ending in LF} */
    public String literal() {
        return literal;
    }

    @Override
    FrontMatter copy(int start, int end, Node[] children) {
        return new FrontMatter(start, end, format, literal);
    }

    @Override
    Object[] properties() {
        return new Object[] {"format", format, "literal", literal};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
