package dev.twinmark.internal.render;

@SuppressWarnings("DoNotCallSuggester")
public final class Mdast {
    public static String render(dev.twinmark.Document d) {
        throw new UnsupportedOperationException();
    }
}
