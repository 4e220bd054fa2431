package dev.twinmark.internal.render;

@SuppressWarnings("DoNotCallSuggester")
public final class TreeHtml {
    public static String render(dev.twinmark.Document d, dev.twinmark.internal.Options o) {
        throw new UnsupportedOperationException();
    }
    public static String render(dev.twinmark.Document d, dev.twinmark.internal.Options o, dev.twinmark.internal.RenderOptions r) {
        throw new UnsupportedOperationException();
    }
}
