package dev.twinmark.internal;

import dev.twinmark.Document;
import java.io.IOException;
import java.io.OutputStream;

/** The entry points of the parser. */
@SuppressWarnings("DoNotCallSuggester")
public final class Engine {
    private Engine() {}

    public static String toHtml(String markdown, Options options) {
        throw new UnsupportedOperationException();
    }

    public static byte[] toHtml(byte[] markdown, Options options) {
        throw new UnsupportedOperationException();
    }

    public static void toHtml(String markdown, Options options, Appendable out) throws IOException {
        throw new UnsupportedOperationException();
    }

    public static void toHtml(byte[] markdown, Options options, OutputStream out) throws IOException {
        throw new UnsupportedOperationException();
    }

    public static Document parse(String markdown, Options options) {
        throw new UnsupportedOperationException();
    }
}
