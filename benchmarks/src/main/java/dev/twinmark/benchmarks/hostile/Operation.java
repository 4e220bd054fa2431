package dev.twinmark.benchmarks.hostile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.Document;
import dev.twinmark.Markdown;
import dev.twinmark.Node;
import dev.twinmark.SoftBreak;
import dev.twinmark.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;

/** Every public call whose work depends on a document. */
public enum Operation {
    HTML_STRING,
    HTML_BYTES,
    HTML_APPENDABLE,
    HTML_STREAM,
    PARSE,
    TREE_HTML,
    XML,
    JSON,
    TEXT,
    COMMONMARK,
    OUTLINE,
    WALK,
    TRANSFORM,
    EQUALS,
    HASH_CODE,
    TO_STRING;

    /** A call whose arguments are ready. */
    @FunctionalInterface
    public interface Call {
        /** Returns the length of the text that the call made, or 0 if it makes none. */
        long run() throws IOException;
    }

    /** Does what must come before the call, such as parsing the tree that it takes, so that this is not measured. */
    public Call prepare(Markdown markdown, String source) {
        return switch (this) {
            case HTML_STRING -> () -> markdown.toHtml(source).length();
            case HTML_APPENDABLE ->
                () -> {
                    StringBuilder out = new StringBuilder();
                    markdown.toHtml(source, out);
                    return out.length();
                };
            case HTML_BYTES, HTML_STREAM -> onBytes(markdown, source.getBytes(UTF_8));
            case PARSE -> () -> noText(markdown.parse(source).childCount());
            case EQUALS -> comparing(markdown.parse(source), markdown.parse(source));
            default -> onTree(markdown, markdown.parse(source));
        };
    }

    private Call onBytes(Markdown markdown, byte[] source) {
        if (this == HTML_BYTES) {
            return () -> markdown.toHtml(source).length;
        }
        return () -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            markdown.toHtml(source, out);
            return out.size();
        };
    }

    private static Call comparing(Document first, Document second) {
        return () -> {
            if (!first.equals(second)) {
                throw new IllegalStateException("Two trees of one document are not equal");
            }
            return 0;
        };
    }

    private Call onTree(Markdown markdown, Document tree) {
        return switch (this) {
            case TREE_HTML -> () -> markdown.toHtml(tree).length();
            case XML -> () -> markdown.toXml(tree).length();
            case JSON -> () -> markdown.toJson(tree).length();
            case TEXT -> () -> markdown.toText(tree).length();
            case COMMONMARK -> () -> markdown.toCommonMark(tree).length();
            case OUTLINE -> () -> noText(markdown.outline(tree).size());
            case WALK -> () -> noText(tree.descendants(Node.class).size());
            case TRANSFORM -> () -> noText(tree.transform(Operation::joinLines).childCount());
            case HASH_CODE -> () -> noText(tree.hashCode());
            case TO_STRING -> () -> tree.toString().length();
            default -> throw new AssertionError(this);
        };
    }

    /** Makes the transformation copy every ancestor of a text, and merge neighbouring texts. */
    private static Node joinLines(Node node) {
        if (node instanceof Text text) {
            return Text.of(text.literal());
        }
        return node instanceof SoftBreak ? Text.of(" ") : node;
    }

    /** Uses a result, so that the JIT compiler cannot drop the work behind it. */
    private static long noText(int result) {
        return result == Integer.MIN_VALUE ? 1 : 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
