package dev.twinmark.internal.render;

@SuppressWarnings("DoNotCallSuggester")
public final class InlineText {
    public static String visible(dev.twinmark.Node n, char c) {
        throw new UnsupportedOperationException();
    }
}
