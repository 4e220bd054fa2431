package dev.twinmark.internal;

import dev.twinmark.Document;
import dev.twinmark.internal.html.BlockWriter;
import dev.twinmark.internal.render.TreeHtml;
import dev.twinmark.internal.tree.TreeBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The entry points of the parser. HTML is made in pieces, and none is handed over before all are made, so a document
 * that a limit refuses writes nothing.
 */
public final class Engine {
    private Engine() {}

    public static String toHtml(String markdown, Options options) {
        List<String> pieces = pieces(markdown, options);
        return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
    }

    public static void toHtml(String markdown, Options options, Appendable out) throws IOException {
        for (String piece : pieces(markdown, options)) {
            out.append(piece);
        }
    }

    public static byte[] toHtml(byte[] markdown, Options options) {
        List<byte[]> pieces = pieces(markdown, options);
        return pieces.size() == 1 ? pieces.get(0) : join(pieces);
    }

    public static void toHtml(byte[] markdown, Options options, OutputStream out) throws IOException {
        for (byte[] piece : pieces(markdown, options)) {
            out.write(piece);
        }
    }

    public static Document parse(String markdown, Options options) {
        try (Workspace workspace = Workspace.borrow()) {
            return TreeBuilder.build(markdown, workspace.parse(markdown, options), options, workspace.lists);
        }
    }

    private static List<String> pieces(String markdown, Options options) {
        try (Workspace workspace = Workspace.borrow()) {
            ParsedBlocks parsed = workspace.parse(markdown, options);
            if (needsTree(parsed, options)) {
                return List.of(throughTree(markdown, parsed, options, workspace));
            }
            BlockWriter writer = new BlockWriter(parsed, options, workspace.output);
            List<String> pieces = new ArrayList<>(1);
            for (boolean more = true; more; ) {
                more = writer.writePiece();
                pieces.add(workspace.decoder.decode(workspace.output));
            }
            return pieces;
        }
    }

    private static List<byte[]> pieces(byte[] markdown, Options options) {
        try (Workspace workspace = Workspace.borrow()) {
            ParsedBlocks parsed = workspace.parse(markdown, options);
            if (needsTree(parsed, options)) {
                String text = new String(markdown, StandardCharsets.UTF_8);
                return List.of(throughTree(text, parsed, options, workspace).getBytes(StandardCharsets.UTF_8));
            }
            BlockWriter writer = new BlockWriter(parsed, options, workspace.output);
            List<byte[]> pieces = new ArrayList<>(1);
            for (boolean more = true; more; ) {
                more = writer.writePiece();
                pieces.add(Arrays.copyOf(workspace.output.array(), workspace.output.size()));
            }
            return pieces;
        }
    }

    /** Footnotes move to the end and count their references, and hooks answer with objects; records can do neither. */
    private static boolean needsTree(ParsedBlocks parsed, Options options) {
        return parsed.definitions().hasFootnotes()
                || options.resolver() != null
                || !options.inlineSyntaxes().isEmpty();
    }

    private static String throughTree(String markdown, ParsedBlocks parsed, Options options, Workspace workspace) {
        return TreeHtml.render(TreeBuilder.build(markdown, parsed, options, workspace.lists), options);
    }

    private static byte[] join(List<byte[]> pieces) {
        long size = 0;
        for (byte[] piece : pieces) {
            size += piece.length;
        }
        if (size > Integer.MAX_VALUE) {
            throw new OutOfMemoryError("The HTML is larger than any Java array; write it to an OutputStream");
        }
        byte[] whole = new byte[(int) size];
        int at = 0;
        for (byte[] piece : pieces) {
            System.arraycopy(piece, 0, whole, at, piece.length);
            at += piece.length;
        }
        return whole;
    }
}
