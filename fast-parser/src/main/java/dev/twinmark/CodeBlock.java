package dev.twinmark;

import dev.twinmark.internal.NodeType;

/** A fenced or indented code block. */
public final class CodeBlock extends Block {
    private final String literal;
    private final String info;
    private final String fence;

    CodeBlock(int start, int end, String literal, String info, String fence) {
        super(NodeType.CODE_BLOCK, start, end, NO_CHILDREN);
        this.literal = literal;
        this.info = info;
        this.fence = fence;
    }

    /**
     * Makes a node that has no span.
     *
     * @param literal the code, each line ending in LF
     * @param info the decoded info string, empty if there is none
     * @return the node
     */
    public static CodeBlock of(String literal, String info) {
        return new CodeBlock(NO_OFFSET, NO_OFFSET, Checks.lines(literal), Checks.text(info), "```");
    }

    /** {@return the code, each line ending in LF} */
    public String literal() {
        return literal;
    }

    /** {@return the decoded info string, empty if there is none} */
    public String info() {
        return info;
    }

    /** {@return the opening fence, such as {@code ~~~~}; empty for indented code} */
    public String fence() {
        return fence;
    }

    /** {@return whether the block is fenced, and not indented} */
    public boolean fenced() {
        return !fence.isEmpty();
    }

    /** {@return the first word of the info string, empty if there is none} */
    public String language() {
        int end = 0;
        while (end < info.length() && info.charAt(end) != ' ' && (info.charAt(end) < '\t' || info.charAt(end) > '\r')) {
            end++;
        }
        return info.substring(0, end);
    }

    /**
     * Changes the literal.
     *
     * @param literal the code, each line ending in LF
     * @return a copy with the same span
     */
    public CodeBlock withLiteral(String literal) {
        return new CodeBlock(start, end, Checks.lines(literal), info, fence);
    }

    /**
     * Changes the info string. The copy is fenced.
     *
     * @param info the decoded info string, empty if there is none
     * @return a copy with the same span
     */
    public CodeBlock withInfo(String info) {
        return new CodeBlock(start, end, literal, Checks.text(info), fenced() ? fence : "```");
    }

    @Override
    CodeBlock copy(int start, int end, Node[] children) {
        return new CodeBlock(start, end, literal, info, fence);
    }

    @Override
    Object[] properties() {
        return new Object[] {"literal", literal, "info", info, "fence", fence};
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.visit(this);
    }
}
