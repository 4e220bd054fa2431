package dev.twinmark.internal;

import dev.twinmark.Document;
import dev.twinmark.internal.html.BlockWriter;
import dev.twinmark.internal.tree.TreeBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The entry points of the parser. HTML is made in pieces, and none is handed over before all are made, so a document
 * that a limit refuses writes nothing. Direct HTML knows no hooks: with any, the caller goes through {@link #parse}.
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
            BlockWriter writer = new BlockWriter(workspace.parse(markdown, options), options, workspace.output);
            List<String> pieces = new ArrayList<>(1);
            for (boolean more = true; more; ) {
                more = writer.writePiece();
                workspace.decoder.decode(workspace.output, pieces);
            }
            return pieces;
        }
    }

    private static List<byte[]> pieces(byte[] markdown, Options options) {
        try (Workspace workspace = Workspace.borrow()) {
            BlockWriter writer = new BlockWriter(workspace.parse(markdown, options), options, workspace.output);
            List<byte[]> pieces = new ArrayList<>(1);
            for (boolean more = true; more; ) {
                more = writer.writePiece();
                pieces.add(Arrays.copyOf(workspace.output.array(), workspace.output.size()));
            }
            return pieces;
        }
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
