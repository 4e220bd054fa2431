package dev.twinmark.internal.render;

@SuppressWarnings("DoNotCallSuggester")
public final class TreeXml {
    public static String render(dev.twinmark.Document d, boolean b) {
        throw new UnsupportedOperationException();
    }
}
